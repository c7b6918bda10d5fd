use io;

pub main = fn() unit & io {
    for word .. ["a", "b"] { io::put(word); }
    for byte .. "AB" { io::putf(" {}", byte); }
    for n .. -1..<1 { io::putf(" {}", n); }
    for n .. 7..=8 { io::putf(" {}", n); }
    io::putl(""); // out: ab 65 66 -1 0 7 8
};
