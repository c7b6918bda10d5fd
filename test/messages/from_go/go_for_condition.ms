use io;

pub main = fn() void & io {
    i = 0 i64;
    for i < 3 {
        &i += 1;
    }
};
