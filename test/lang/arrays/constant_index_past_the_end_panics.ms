use io;

pub main = fn() unit & io {
    a [3]i64 = [1, 2, 3];
    io::putfl("{}", a[2]); // out: 3
    io::putfl("{}", a[3]); // warning: index-past-end: the last is 2
};
// stderr: index 3 is out of bounds for length 3
// exit: 101
