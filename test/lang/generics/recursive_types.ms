use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

node = rec[T] { value T, rest chain[T] };
chain = union[T] node[T] | unit;

items = fn[T](c chain[T]) []T {
    match c {
        n node[T] => [n.value] + items[T](n.rest)
        unit => []T
    }
};

pub main = fn() unit & io {
    c = node[str] { value = stars(1), rest = node[str] { value = "b" } };
    io::putfl("{}", items[str](c)); // out: ["*", "b"]
};
