use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    words = [stars(1), stars(2)];
    io::putfl("{} {}", for word .. words { &words = []str; word }, words); // out: ["*", "**"] []
};
