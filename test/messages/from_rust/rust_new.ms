use io;

point = rec { x i64 };

pub main = fn() void & io {
    io::putfl("{}", point::new(1));
};
