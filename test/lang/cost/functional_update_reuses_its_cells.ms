// flags: --debug-heap
use io;
use rt;

node = rec { left tree, key i64, height i64, right tree };
tree = union node | unit;

height = fn(t tree) i64 { if t is node { t.height } else { 0 } };

joined = fn(left tree, key i64, right tree) tree {
    taller = if height(left) > height(right) { height(left) } else { height(right) };
    node { left = left, key = key, height = taller + 1, right = right }
};

// Rotates once to the left, which is all that rising keys need.
balanced = fn(left tree, key i64, right tree) tree {
    if right is node and right.height > height(left) + 1 {
        ret joined(joined(left, key, right.left), right.key, right.right);
    }
    joined(left, key, right)
};

inserted = fn(t tree, key i64) tree {
    match t {
        unit => joined(_, key, _)
        node => balanced(t.left, t.key, inserted(t.right, key))
    }
};

doubled = fn(t tree) tree {
    match t {
        unit => _
        node => node { left = doubled(t.left), key = 2 * t.key, right = doubled(t.right) }
    }
};

// The child is opened too, so both cells are spare.
rotated = fn(t node) node {
    if child = t.left; child is node {
        low = child.left;
        ret node { left = low, key = child.key, right = node { left = child.right, key = t.key, right = t.right } };
    }
    t
};

sum = fn(t tree) i64 { if t is node { sum(t.left) + t.key + sum(t.right) } else { 0 } };

pub main = fn() unit & io & rt {
    t tree = _;
    before = rt::allocations();
    for key .. 1..=100 { &t = inserted(t, key); }
    grown = rt::allocations() - before;

    &before = rt::allocations();
    &t = doubled(t);
    &t = match t { root node => rotated(root), unit => _ };
    changed = rt::allocations() - before;

    &before = rt::allocations();
    other = doubled(t);
    copied = rt::allocations() - before;
    io::putfl("{} {} {}", grown, changed, copied); // out: 100 0 100
    io::putfl("{} {}", sum(t), sum(other)); // out: 10100 20200
};
