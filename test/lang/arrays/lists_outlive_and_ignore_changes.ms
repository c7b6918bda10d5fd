// A list made of a `[N]T` is a value, like any other.
use io;

holder = rec { items []i64 };

made = fn(n i64) []i64 { a [3]i64 = [n, n + 1, n + 2]; a };
tail = fn(l []i64) []i64 { l[1..] };
held = fn(n i64) holder { a [3]i64 = [n, n, n]; holder { items = tail(a) } };
joined = fn(n i64) []i64 { a [2]i64 = [n, n]; l = []i64; &l += a; l };
later = fn(n i64) fn() i64 { a [2]i64 = [n, 1]; l []i64 = a; fn() i64 { l[0] } };
through = fn(f fn([]i64) []i64, n i64) []i64 { a [3]i64 = [n, n, 0]; f(a) };
first_after = fn(l []i64, a &[3]i64) i64 { &a[0] = -1; l[0] };

rotate = fn(count i64, a [3]i64, seen []i64) i64 {
    if count == 0 { ret seen[0] * 10 + a[0]; }
    rotate(count - 1, [a[1], a[2], a[0]], a)
};

pub main = fn() unit & io {
    all = (made(1), held(4), joined(5), later(6), made(7));
    io::putfl("{} {} {} {}", all.0, all.1.items, all.2, all.3()); // out: [1, 2, 3] [4, 4] [5, 5] 6

    ways = [fn(l []i64) []i64 { [len(l)] }, tail];
    io::putfl("{}", for i, f .. ways + ways { through(f, i) }); // out: [[3], [1, 0], [3], [3, 0]]

    a [3]i64 = [1, 2, 3];
    part = a[..<2];
    &a[0] = 9;
    io::putfl("{} {} {}", part, first_after(a, &a), a + a); // out: [1, 2] 9 [-1, 2, 3, -1, 2, 3]

    previous = []i64;
    for i .. 0..<3 {
        &a[0] = i;
        io::putf("{}", previous);
        &previous = a[..<1];
    }
    io::putfl(" {}", rotate(2, a, [])); // out: [][0][1] 23

    for x .. a { &a[2] = x * 10; }
    io::putfl("{}", a); // out: [2, 2, 30]
};
