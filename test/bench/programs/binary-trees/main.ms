// Builds, walks and frees many small trees while one large tree stays alive.
use io;
use os;
use text;

node = rec { left tree, right tree };
tree = union node | unit;

grow = fn(depth i64) tree {
    if depth == 0 { ret node { left = _, right = _ }; }
    node { left = grow(depth - 1), right = grow(depth - 1) }
};

size = fn(t tree) i64 {
    match t {
        n node => 1 + size(n.left) + size(n.right),
        unit => 0,
    }
};

pub main = fn() void & io & os {
    max_depth = if args = os::args(); args { text::parse_i64(args[0])! } else { 18 };
    lasting = grow(max_depth);
    while depth = 4 i64; depth <= max_depth {
        rounds = 1 i64 << (max_depth - depth + 4);
        nodes = for sum = 0 i64; _ .. 0..<rounds { sum + size(grow(depth)) };
        io::putfl("{} trees of depth {}: {} nodes", rounds, depth, nodes);
        &depth += 4;
    }
    io::putfl("the lasting tree: {} nodes", size(lasting));
};
