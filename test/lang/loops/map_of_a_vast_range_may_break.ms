use io;

pub main = fn() unit & io {
    io::putfl("{}", for n .. 0..<1 << 62 { if n == 3 { break; }; n }); // out: [0, 1, 2]
};
