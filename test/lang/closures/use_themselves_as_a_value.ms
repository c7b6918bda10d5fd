use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

apply = fn(f fn(i64) i64, n i64) i64 { f(n) };

pub main = fn() unit & io {
    floor = upto(4);
    down = fn(n i64) i64 {
        again = fn() i64 { apply(down, n - 1) };
        if n > len(floor) { again() + 1 } else { 0 }
    };
    io::putfl("{}", down(9)); // out: 5
};
