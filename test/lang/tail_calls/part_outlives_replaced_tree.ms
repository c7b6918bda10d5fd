// One parameter gets a part of the tree that another lets go of in the same call.
use io;

fork = rec { left tree, size i64 };
tree = union fork | unit;

walk = fn(t tree, trail tree, n i64) i64 {
    if t is fork and n < 4 {
        if n == 9 { ret walk(t.left, trail, n + 1); }
        ret walk(fork { left = fork { size = n * 10 } }, t.left, n + 1);
    }
    if trail is fork { trail.size } else { -1 }
};

pub main = fn() unit & io {
    io::putfl("{}", walk(fork {}, _, 0)); // out: 20
};
