// A large copy may be a pointer to its original, but only while that stays alive and as it is.
use io;

row = type [12]i64;
link = rec { items row, next link | unit };

filled = fn(n i64) row { r row = [0..<12]; &r[0] = n; r };
both = fn(old row, rows &[]row) i64 { &rows[0][0] = -1; old[0] };

last = fn(l link) row {
    match l.next { rest link => last(rest), unit => l.items }
};

pub main = fn() unit & io {
    rows = [filled(1), filled(2)];
    first = rows[0];
    &rows[0] = rows[1];
    &rows[1] = first;
    io::putfl("{} {} {}", rows[0][0], rows[1][0], both(rows[0], &rows)); // out: 2 1 2

    second = rows[1];
    for i .. 0..<100 { &rows += [filled(i)]; }
    third = rows[101];
    &rows = [];
    io::putfl("{} {} {}", second[0], third[0], len(rows)); // out: 1 99 0

    chain = link { items = filled(3), next = link { items = filled(4) } };
    io::putfl("{}", last(chain)[0]); // out: 4
};
