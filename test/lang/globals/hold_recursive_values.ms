use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

link = rec { label str, rest link | unit };

chain = for l = link { label = "end" }; n .. 1..=2 { link { label = stars(n), rest = l } };

pub main = fn() unit & io {
    io::putfl("{}", chain);
    // out: link { label = "**", rest = link { label = "*", rest = link { label = "end", rest = _ } } }
};
