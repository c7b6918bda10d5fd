// The tree from elsewhere is released after the last call, which still reads it.
use io;

fork = rec { left tree, size i64 };
tree = union fork | unit;

size_of = fn(t tree) i64 {
    if t is fork { t.size } else { 0 }
};

walk = fn(t tree, n i64) i64 {
    if n == 2 { ret size_of(t); }
    if t is fork { ret walk(t.left, n + 1); }
    walk(fork { left = fork { size = n + 7 } }, n + 1)
};

pub main = fn() unit & io {
    io::putfl("{}", walk(_, 0)); // out: 7
};
