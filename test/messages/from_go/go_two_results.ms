use io;

both = fn() (i64, i64) { ret 1, 2; };

pub main = fn() void & io {
    io::putfl("{}", both());
};
