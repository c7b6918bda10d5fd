use io;

pub main = fn() unit & io {
    zero = 0 u64;
    io::putfl("{} {} {}",
        for n .. zero..<zero { n }, for n .. 5..<2 { n }, for n .. 1..=zero { n });
    // out: [] [] []
    io::putfl("{}", for n .. zero..=zero { n }); // out: [0]
};
