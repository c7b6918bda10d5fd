// A callee may work in the memory of an argument that its caller is done with, and in no other.
use io;

row = type [12]i64;
start row = [0..<12];

bump = fn(r row, by i64) row { &r[0] += by; r };
twice = fn(r row) row { bump(bump(r, 1), 1) };
mix = fn(r row, other row) row { &r[0] = -1; &r[1] = other[0]; r };
mix_list = fn(r row, other []i64) row { &r[0] = -1; &r[1] = other[0]; r };
other_one = fn(r row, other row) row { &r[0] = 5; if r[0] > 9 { r } else { other } };

pub main = fn() unit & io {
    a = start;
    &a = bump(a, 10);
    old = a;
    &a = twice(a);
    io::putfl("{} {} {}", start[0], old[0], a[0]); // out: 0 10 12

    &a = mix(a, a);
    io::putf("{} ", a[..<2]);
    &a = mix_list(bump(a, 8), a);
    &a[0] = 3;
    &a = mix_list(a, a);
    io::putfl("{}", a[..<2]); // out: [-1, 12] [-1, 3]

    kept = bump(a, 2);
    &a = start;
    &a = other_one(a, kept);
    steps = [bump];
    rows = [old, old];
    &rows[1] = steps[0](rows[1], 1);
    &rows[0] = bump(rows[0], 2);
    io::putfl("{} {} {} {}", kept[0], a[0], rows[0][0], rows[1][0]); // out: 1 1 12 11
};
