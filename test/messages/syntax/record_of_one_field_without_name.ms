use io;

pub main = fn() unit & io {
    io::putfl("{}", { x = 1 i64 });
};
