use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

cell = rec { tags []str };
sheet = rec { rows [](i64, cell) };

pub main = fn() unit & io {
    c = cell { tags = [stars(1)] };
    a = sheet { rows = [(0, c), (1, c)] };
    b = a;
    &b.rows[1].1.tags[0] += "!";
    io::putfl("{} {} {} {}", c.tags, a.rows[1].1.tags, b.rows[0].1.tags, b.rows[1].1.tags);
    // out: ["*"] ["*"] ["*"] ["*!"]
};
