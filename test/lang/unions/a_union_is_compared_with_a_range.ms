use io;

is_digit = fn(c u8 | unit) u8 { c == '0'..'9' };

pub main = fn() void & io {
    io::putfl("{} {} {}", is_digit('5'), is_digit('x'), is_digit(_)); // out: 1 0 0
    for x .. [3, 5, "b"] [](i64 | str) {
        io::putfl("{} {} {}", x == 1..<5, x != 1..5, x == "a".."c");
    }
    // out: 1 0 0
    // out: 0 0 0
    // out: 0 1 1
};
