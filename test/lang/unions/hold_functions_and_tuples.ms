use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

job = union (fn(i64) i64) | (i64, str) | unit;
action = type fn(i64) i64;

pub main = fn() unit & io {
    text = stars(3);
    jobs []job = [fn(n i64) i64 { n + len(text) }, (1 i64, text), _];
    io::putfl("{} {}", for j .. jobs { if j is action { j(1) } else { 0 } }, jobs[1]);
    // out: [4, 0, 0] (1, "***")
};
