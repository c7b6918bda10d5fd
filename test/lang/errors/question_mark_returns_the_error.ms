use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

late = !unit;
lost = !str;

first = fn(n i64) i64 | late { if n == 1 { late } else { n } };
second = fn(n i64) i64 | lost { if n == 2 { stars(2) lost } else { n } };
both = fn(n i64) str | lost | late { stars(first(n)? + second(n)?) };

pub main = fn() unit & io {
    io::putfl("{} {} {}", both(1), both(2), both(3)); // out: late lost("**") ******
};
