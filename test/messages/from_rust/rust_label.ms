use io;

pub main = fn() void & io {
    'outer: for i .. 0..<3 {
        io::putfl("{}", i);
    }
};
