use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

outer = fn(a str) fn(str) fn(str) str {
    fn(b str) fn(str) str { fn(c str) str { a + b + c } }
};

pub main = fn() unit & io {
    middle = outer(stars(1));
    io::putfl("{} {}", middle("b")("c"), middle("x")("y")); // out: *bc *xy
};
