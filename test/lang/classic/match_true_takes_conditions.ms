// `match true` and a match with no subject are the same.
io := use lime.io;

is_even := fn(n: i64) u8 { ret n % 2 == 0; };

kind := fn(n: i64, extra: i64 | nil) str {
    ret match true {
        (n < 0) => "negative";
        not n => "zero";
        extra is i64 and extra == n => "the extra";
        n == 1..3 => "small";
        is_even(n) if n > 50 => "large and even";
        n & 4 => "has a 4";
        nil => "other";
    };
};

pub main := fn() io::cli => nil {
    for n in [-1, 0, 9, 3, 60, 4, 8] {
        io::putf("{};", kind(n, 9))!;
    };
    io::putl("")!; // out: negative;zero;the extra;small;large and even;has a 4;other;

    // A variable or a call with effects is a condition too, so any value but zero is true.
    count := 2;
    io::putl(match true { count => "some"; nil => "none"; })!; // out: some
    io::putl(match true { io::get(9) => "input"; nil => "no input"; })!; // out: no input
};
