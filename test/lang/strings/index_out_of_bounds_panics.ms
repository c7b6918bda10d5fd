use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    s = stars(13);
    io::putfl("{}", s[27]);
};
// exit: 101
// stderr: index_out_of_bounds_panics.ms:7:
// stderr: 27
// stderr: 13
