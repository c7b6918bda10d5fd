use io;

divide = fn(n i64 = 7, d i64 = 2) (i64, i64) {
    whole i64 = 0;
    rest i64 = 0;
    if d == 0 { ret (whole, rest); }
    &whole = n / d;
    &rest = n % d;
    (whole, rest)
};

// A bare `ret` gives the results, not what hides them.
hidden = fn() (i64, str) {
    size i64 = 0;
    name str = "";
    &size = 1;
    for size_2 .. [5] {
        if size_2 > 0 { ret (size, name); }
    }
    &name = "late";
    (size, name)
};

once = fn() rat {
    total rat = 0;
    &total += 1:2;
    total
};

greeter = fn(word str) (fn(str) unit & io) & io {
    io::putl("made")!;
    fn(name str) unit & io { io::putl(word + name)!; }
};

while_ = fn(union_ i64) i64 { union_ + 1 };

describe = fn(x i64 | str | unit, n i64) str {
    match (x, n) {
        (unit, _) => "nothing"
        (i64, 0) => "number, zero",
        (s str, _) => s
        _ => "number"
    }
};

pub main = fn() unit & io {
    first, _ = divide();
    typed rat = divide(9).0;
    a, b = divide(9, 4);
    unit_ = while_(1);
    io::putfl("{}", (first, typed, a, b, hidden(), once(), unit_))!;
    new_a, new_b = divide(1, 0);
    &a = new_a;
    &b = new_b;
    &a = divide(1, 2).0;
    greeter("hello ")("you");
    io::putfl("{} {} {} {}", describe(_, a), describe(1, b), describe("s", 1), describe(1, 1))!;
};

test "divides" {
    whole, _ = divide(8);
    assert(whole == 4);
};
