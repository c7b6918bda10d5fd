use io;

first = fn<T>(l []T) T { l[0] };

pub main = fn() void & io {
    io::putl(first(["a"]));
};
