io := use lime.io;

divide := fn(n, d: i64 = 7, 2) whole, rest: i64 {
    if d == 0 { ret; };
    whole = n / d;
    rest = n % d;
};

## A bare `ret` gives the results, not what hides them.
hidden := fn() size: i64, name: str {
    size = 1;
    for size in [5] {
        if size > 0 { ret; };
    };
    name = "late"
};

once := fn() total: rat {
    total += 1/2;
    ret;
};

greeter := fn(word: str) io::cli => fn(name: str) io::cli => nil {
    io::putl("made")!;
    return fn(name: str) io::cli => nil { io::putl(word + name)!; };
};

while := fn(union: i64) i64 { eval union + 1; };

describe := fn(x: i64 | str | nil, n: i64) str {
    ret match (x, n) {
        (nil, nil) => "nothing";
        (i64, 0) => "number, zero"; (s: str, nil) => s;
        nil => "number";
    };
};

pub main := fn() io::cli => nil {
    first := divide();
    typed: rat = divide(9);
    a, b := divide(9, 4);
    unit := while(1);
    io::putfl("{}", (first, typed, a, b, hidden(), once(), unit))!;
    a, b = divide(1, 0);
    a = divide(1, 2);
    greeter("hello ")("you");
    io::putfl("{} {} {} {}", describe(nil, a), describe(1, b), describe("s", 1), describe(1, 1))!;
};

test "divides" {
    whole := divide(8);
    assert(whole == 4);
};
