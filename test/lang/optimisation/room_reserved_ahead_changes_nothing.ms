// flags: -O2 --debug-heap
use io;
use rt;

shelf = rec { names []str, sizes []i64 };

doubled = fn(digits str) []u8 | unit {
    out = []u8;
    for digit .. digits {
        if digit == '?' { ret _; }
        &out += [digit, digit];
    }
    out
};

stock = fn(s &shelf, count i64, name str) unit {
    for n .. 0..<count {
        &s.names += [name];
        &s.sizes += [len(s.sizes) + n];
        &s.sizes += [s.sizes[0]];
    }
};

pub main = fn() unit & io & rt {
    digits = (for n .. 0..<500 { '0' + (n % 10) u8 }) str;
    before = rt::allocations();
    size = len(doubled(digits)!);
    made = rt::allocations() - before;
    io::putfl("{} {} {}", size, made, doubled("12?4")); // out: 1000 1 _

    s = shelf { sizes = [9] };
    stock(&s, 2, digits[..<1]);
    kept = s;
    stock(&s, 0, "never");
    stock(&s, 1, "x");
    io::putfl("{} {}", kept.sizes, s); // out: [9, 1, 9, 4, 9] shelf { names = ["0", "0", "x"], sizes = [9, 1, 9, 4, 9, 5, 9] }
};
