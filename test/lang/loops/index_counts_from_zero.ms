use io;

pub main = fn() unit & io {
    io::putfl("{} {}",
        for i, n .. 250 u8..<253 { i - n }, for i, c .. "abc" { if c != 'b' { i } });
    // out: [-250, -250, -250] [0, 2]
};
