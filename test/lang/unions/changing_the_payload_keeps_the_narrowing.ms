use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

bag = rec { items []i64 };

bump = fn(v i64 | bag) i64 | bag {
    if v is i64 { &v += 1; &v *= v; }
    if v is bag { &v.items += [len(v.items)]; }
    v
};

pub main = fn() unit & io {
    old i64 | bag = bag { items = upto(1) };
    io::putfl("{} {} {}", bump(2), bump(old), old);
    // out: 9 bag { items = [0, 1] } bag { items = [0] }
};
