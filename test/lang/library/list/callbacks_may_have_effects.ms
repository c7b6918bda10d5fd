use io;
use list;

noisy = fn(n i64) u8 & io {
    io::putf("{} ", n);
    n > 1
};

pub main = fn() unit & io {
    numbers = [1, 2, 3] i64;
    list::each(numbers[1..], fn(n i64) unit & io { io::putfl("{}", n); });
    // out: 2
    // out: 3
    list::each(["word"], io::putl); // out: word
    io::putfl("{}", list::map(numbers, noisy)); // out: 1 2 3 [0, 1, 1]
    io::putfl("{}", list::any(numbers, noisy)); // out: 1 2 1
    io::putfl("{}", list::all(numbers, noisy)); // out: 1 0
    list::sort_by_key(&numbers, fn(n i64) u8 & io { not noisy(n) });
    io::putfl("{}", numbers); // out: 1 2 3 [2, 3, 1]
    pair = [1, 2] i64;
    list::sort_by(&pair, fn(a i64, b i64) u8 & io { noisy(a) and a > b });
    io::putfl("{}", pair); // out: 2 [2, 1]
};
