use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

pub main = fn() unit & io {
    while text = stars(3); text {
        io::putf("{} ", text);
        &text = text[1..];
    }
    io::putl("end"); // out: *** ** * end
};
