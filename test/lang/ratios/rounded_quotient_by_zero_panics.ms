use io;

digit = fn(a rat, b rat) i64 { (a / b) i64 };

pub main = fn() unit & io {
    io::putfl("{}", digit(7, 2)); // out: 3
    io::putfl("{}", digit(7, 0)); // stderr: :3:32: panic: division by zero
};
// exit: 101
