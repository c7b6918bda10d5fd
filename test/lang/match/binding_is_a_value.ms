// Replacing the subject, or changing the bound name, does not affect the other.
use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    v str | unit = stars(2);
    match v {
        s str => {
            &s += "!";
            io::putfl("{}", v); // out: **
            &v = _;
            io::putfl("{} {}", s, v); // out: **! _
        }
        unit => io::putl("none")
    }
};
