// Inserts scattered keys into red-black trees, which are balanced on the way back up.
use io;
use math;
use os;
use text;

color = enum { red, black };
node = rec { left tree, right tree, key i64, value i64, color color };
tree = union node | unit;

is_red = fn(t tree) u8 {
    t is node and t.color == color::red
};

paint = fn(t tree, shade color) tree {
    if t is node { &t.color = shade; }
    t
};

rotate_left = fn(n node) node {
    top = n.right!;
    &n.right = top.left;
    &top.left = n;
    top
};

rotate_right = fn(n node) node {
    top = n.left!;
    &n.left = top.right;
    &top.right = n;
    top
};

// Two reds in a row below a black node become one red node with two black children.
balance_left = fn(n node) node {
    if not is_red(n.left) { ret n; }
    if is_red(n.left!.right) {
        &n.left = rotate_left(n.left!);
    } else if not is_red(n.left!.left) {
        ret n;
    }
    top = rotate_right(n);
    &top.left = paint(top.left, color::black);
    top
};

balance_right = fn(n node) node {
    if not is_red(n.right) { ret n; }
    if is_red(n.right!.left) {
        &n.right = rotate_right(n.right!);
    } else if not is_red(n.right!.right) {
        ret n;
    }
    top = rotate_left(n);
    &top.right = paint(top.right, color::black);
    top
};

insert = fn(t tree, key i64, value i64) node {
    match t {
        unit => node { key = key, value = value, color = color::red },
        n node => if key < n.key {
            &n.left = insert(n.left, key, value);
            balance_left(n)
        } else if key > n.key {
            &n.right = insert(n.right, key, value);
            balance_right(n)
        } else {
            &n.value = value;
            n
        },
    }
};

height = fn(t tree) i64 {
    if t is node { 1 + math::max(height(t.left), height(t.right)) } else { 0 }
};

total = fn(t tree) i64 {
    if t is node { total(t.left) + t.value + total(t.right) } else { 0 }
};

pub main = fn() void & io & os {
    count = if args = os::args(); args { text::parse_i64(args[0])! } else { 150_000 };
    seed = 1 i64;
    for _ .. 0..<10 {
        root tree = _;
        for value .. 0..<count {
            &seed = seed * 48_271 % 2_147_483_647;
            &root = paint(insert(root, seed % (4 * count), value), color::black);
        }
        io::putfl("root {}, height {}, total {}", root!.key, height(root), total(root));
    }
};
