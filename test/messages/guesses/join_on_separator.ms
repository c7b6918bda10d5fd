use io;

pub main = fn() unit & io {
    io::putl(",".join(["a", "b"]));
};
