// The argument starts at the caller's own `&` parameter, so this is still a tail call.
use io;

tree = rec { children []tree };

dig = fn(t &tree, n i64) unit {
    if n > 0 {
        &t.children += [tree {}];
        dig(&t.children[0], n - 1);
    }
};
depth = fn(t tree, n i64) i64 { if t.children { depth(t.children[0], n + 1) } else { n } };

pub main = fn() unit & io {
    root = tree {};
    dig(&root, 300_000);
    io::putfl("{}", depth(root, 0)); // out: 300000
};
