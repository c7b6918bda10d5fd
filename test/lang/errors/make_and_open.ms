use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

code = !i32;
remark = !str;

pub main = fn() unit & io {
    c = 404 code;
    t = stars(2) remark;
    io::putfl("{} {} {} {}", c, c i32 + 1, t, t str + "!"); // out: code(404) 405 remark("**") **!
};
