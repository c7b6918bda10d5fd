// The walker borrows its tree, so a tree that a tail call makes must be kept alive for it.
use io;

wrap = rec { inner tree, label str };
grow = rec { depth i64 };
tree = union wrap | grow | str;

walk = fn(t tree, last str, steps i64) (i64, i64, i64) {
    match t {
        wrap => walk(t.inner, t.label, steps + 1),
        grow => walk(make(t.depth), last, steps + 1),
        str => (len(t), len(last), steps),
    }
};

make = fn(depth i64) tree {
    label = for _ .. 0..=depth { 'x' } str;
    if depth == 0 { label + "yz" } else { wrap { inner = grow { depth = depth - 1 }, label = label } }
};

pub main = fn() unit & io {
    io::putfl("{}", walk(make(1000), "", 0)); // out: (3, 2, 2000)
};
