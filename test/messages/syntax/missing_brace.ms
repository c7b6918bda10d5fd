use io;

pub main = fn() void & io {
    for i .. 0..<3 {
        if i > 0 {
            io::putfl("{}", i);
    }
};
