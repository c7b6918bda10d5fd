// A small `[N]T` lies in line, however it is made, copied or changed.
use io;
use rt;

matrix = type [4][4]f64;
packet = rec { hops i64, data [4]i64 };
tables = rec { flat [16]f64, state [8]u32, board [9][9]u8, words [64]u32, names [3]str };

product = fn(a matrix, b matrix) matrix {
    c = a;
    for i .. 0..<4 {
        for j .. 0..<4 { &c[i][j] = for sum = 0; k .. 0..<4 { sum + a[i][k] * b[k][j] }; }
    }
    c
};

pub main = fn() unit & io & rt {
    before = rt::allocations();
    x = (before - before + 2) f64;
    m matrix = [[x, 0, 0, 0], [0, x, 0, 0], [0, 0, x, 0], [1, 0, 0, x]];
    for _ .. 0..<2 { &m = product(m, m); }
    p = packet {};
    q = p;
    &q.data[2] = 7;
    t = tables {};
    u = t;
    &u.board[8][8] = 9;
    &u.words[63] = 5;
    &u.names[1] = "moss";
    counted [6]i64 = [3..<9];
    are_same = t == u or hash(p) == hash(q) or q.data < p.data;
    used = rt::allocations() - before;
    io::putfl("{} {}", used, are_same); // out: 0 0
    io::putfl("{} {} {}", m[3], p.data, q.data); // out: [32.0, 0.0, 0.0, 16.0] [0, 0, 0, 0] [0, 0, 7, 0]
    io::putfl("{} {} {}", t.board[8][8], u.names, counted); // out: 0 ["", "moss", ""] [3, 4, 5, 6, 7, 8]
};
