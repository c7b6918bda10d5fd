use io;

// Each call makes a new closure for the next, so the function is specialised for its own closure.
countdown = fn(n i64, total i64, step fn(i64) i64) i64 {
    if n == 0 { ret step(total); }
    countdown(n - 1, step(total), fn(x i64) i64 { x + n })
};

ping = fn(n i64, say fn() str) str { if n == 0 { say() } else { pong(n - 1, say() + "i") } };
pong = fn(n i64, said str) str { ping(n, fn() str { said + "o" }) };

mixed = fn(n i64, first fn() i64, second fn() i64) i64 {
    if n == 0 { ret 10 * first() + second(); }
    100 * mixed(n - 1, first, first) + swapped(n, first, second)
};
swapped = fn(n i64, first fn() i64, second fn() i64) i64 {
    if n == 0 { 10 * first() + second() } else { swapped(n - 1, second, first) }
};

pub main = fn() unit & io {
    io::putfl("{}", countdown(1_000_000, 0, fn(x i64) i64 { x })); // out: 500000500000
    io::putl(pong(2, "p")); // out: poioio
    for one .. 1..=1 {
        io::putfl("{}", mixed(1, fn() i64 { one }, fn() i64 { one + 1 })); // out: 1121
        io::putfl("{}", swapped(3, fn() i64 { one }, fn() i64 { one + 1 })); // out: 21
    }
};
