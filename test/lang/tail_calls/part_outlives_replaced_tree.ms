// One parameter gets a part of the tree that another lets go of in the same call.
use io;

fork = rec { left tree, name str };
tree = union fork | unit;

walk = fn(t tree, trail tree, n i64) str {
    if t is fork and n < 4 {
        if n == 9 { ret walk(t.left, trail, n + 1); }
        inner = fork { name = t.name + " leaf" };
        ret walk(fork { left = inner, name = t.name + "!" }, t.left, n + 1);
    }
    if trail is fork { trail.name } else { "" }
};

pub main = fn() unit & io {
    io::putl(walk(fork { name = "oak" }, _, 0)); // out: oak!! leaf
};
