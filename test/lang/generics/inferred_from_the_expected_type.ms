use io;

none = fn[T]() []T { []T };

pub main = fn() unit & io {
    words []str = none();
    io::putfl("{}", words + ["a"]); // out: ["a"]
};
