use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    l = [stars(1), stars(2)];
    &l = l;
    &l[0] = l[0];
    &l += l;
    &l[1] += l[1];
    io::putfl("{}", l); // out: ["*", "****", "*", "**"]
};
