use io;

pub main = fn() void & io {
    with open("f") as f {
    }
};
