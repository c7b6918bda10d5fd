use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io {
    [a, b, c] = upto(2);
    io::putfl("{} {} {}", a, b, c);
};
// exit: 101
// stderr: destructuring_too_few_panics.ms:6:
