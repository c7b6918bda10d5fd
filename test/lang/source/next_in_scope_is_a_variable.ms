use io;

pub main = fn() unit & io {
    io::putfl("{}", for next .. 1..=3 { next }); // out: [1, 2, 3]
    io::putfl("{}", for n .. 1..=3 { if n == 2 { next; }; n }); // out: [1, 3]
};
