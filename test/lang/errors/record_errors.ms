use io;

syntax = !rec { line i64, hint = "none" };

parse = fn(n i64) u8 | syntax { if n { syntax { line = n } } else { 0 } };

pub main = fn() unit & io {
    match parse(3) {
        e syntax => {
            &e.line += 1;
            io::putfl("{} {}", e.line, e); // out: 4 syntax { line = 4, hint = "none" }
        }
        u8 => io::putl("fine")
    }
};
