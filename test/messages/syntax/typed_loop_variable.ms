use io;

pub main = fn() unit & io {
    for i u16 .. 0..<4 {
    io::putfl("{}", i);
    }
};
