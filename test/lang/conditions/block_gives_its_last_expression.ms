use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    value = { inner = stars(2); inner + "!" };
    nothing = { stars(2); };
    io::putfl("{} {} {}", value, nothing, { 2 i64 + 1 } * 2); // out: **! _ 6
};
