use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

link = rec { label str, rest link | unit };

pub main = fn() unit & io {
    l = link { label = stars(1) };
    &l.rest = l;
    &l.label = "outer";
    io::putfl("{}", l); // out: link { label = "outer", rest = link { label = "*", rest = _ } }
};
