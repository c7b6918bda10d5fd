use io;

nest = union i64 | []nest;

depth = fn(n nest) i64 {
    match n {
        i64 => 0
        items []nest => 1 + for most = 0; item .. items { if depth(item) > most { depth(item) } }
    }
};

pub main = fn() unit & io {
    inner []nest = [2, 3];
    outer []nest = [1, inner];
    io::putfl("{} {}", outer, depth(outer)); // out: [1, [2, 3]] 2
};
