use io;

f = fn() (i64, error) { (1, _) };

pub main = fn() void & io {
    f();
};
