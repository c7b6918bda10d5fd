// Inserts into an AVL tree while keeping, and searching, its older versions.
use io;
use math;
use os;
use random;
use text;

roll = fn(g &random::generator, n i64) i64 { (random::word(&g) % n u64) i64 };

node = rec { left tree, right tree, key i64, value i64, height i64 };
tree = union node | unit;

height = fn(t tree) i64 { if t is node { t.height } else { 0 } };
make = fn(l tree, key i64, value i64, r tree) node {
    node { left = l, right = r, key = key, value = value, height = math::max(height(l), height(r)) + 1 }
};

balance = fn(l tree, key i64, value i64, r tree) node {
    if l is node and l.height > height(r) + 1 {
        if height(l.left) >= height(l.right) { ret make(l.left, l.key, l.value, make(l.right, key, value, r)); }
        m = l.right!;
        ret make(make(l.left, l.key, l.value, m.left), m.key, m.value, make(m.right, key, value, r));
    }
    if r is node and r.height > height(l) + 1 {
        if height(r.right) >= height(r.left) { ret make(make(l, key, value, r.left), r.key, r.value, r.right); }
        m = r.left!;
        ret make(make(l, key, value, m.left), m.key, m.value, make(m.right, r.key, r.value, r.right));
    }
    make(l, key, value, r)
};

insert = fn(t tree, key i64, value i64) tree {
    match t {
        unit => make(_, key, value, _)
        node if key < t.key => balance(insert(t.left, key, value), t.key, t.value, t.right)
        node if key > t.key => balance(t.left, t.key, t.value, insert(t.right, key, value))
        node => make(t.left, key, value, t.right)
    }
};

find = fn(t tree, key i64) i64 | unit {
    match t {
        unit => _
        node => if key < t.key { find(t.left, key) } else if key > t.key { find(t.right, key) } else { t.value }
    }
};

pub main = fn() unit & io & os {
    rounds = if args = os::args(); args { text::parse_i64(args[0])! } else { 94 };
    g = random::new(42);
    check = 0 i64;
    for _ .. 0..<rounds {
        t tree = _;
        versions = []tree;
        for i .. 0..<5000 {
            &t = insert(t, roll(&g, 8000), i);
            if i % 50 == 0 { &versions += [t]; }
            old = versions[roll(&g, len(versions))];
            if v = find(old, roll(&g, 8000)); v is i64 { &check += v; }
        }
        &check += height(t);
    }
    io::putfl("{}", check);
};
