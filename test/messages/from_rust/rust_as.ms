use io;

pub main = fn() void & io {
    x = 4 i64;
    io::putfl("{}", x as u8);
};
