use io;

shelf = rec { rows [][]i64 };

push = fn(l &[]i64, n i64) unit { &l += [n]; };
push_twice = fn(l &[]i64) unit { push(&l, 1); push(&l, 2); };

pub main = fn() unit & io {
    s = shelf { rows = [[0], [0]] };
    old = s;
    push_twice(&s.rows[1]);
    io::putfl("{} {}", s.rows, old.rows); // out: [[0], [0, 1, 2]] [[0], [0]]
};
