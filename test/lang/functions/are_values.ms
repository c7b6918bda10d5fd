use io;

add = fn(a i64, b i64) i64 { a + b };
times = fn(a i64, b i64) i64 { a * b };

pub main = fn() unit & io {
    op = add;
    first = op(3, 4);
    &op = times;
    io::putfl("{} {} {} {}",
        first, op(3, 4), for f .. [add, times] { f(5, 5) }, (fn(n u8) u8 { n + 1 })(1));
    // out: 7 12 [10, 25] 2
};
