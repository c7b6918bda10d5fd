use io;

pub main = fn() unit & io {
    byte = 250 u8;
    signed = -1 i8;
    wide = 1 i32;
    items = [byte, signed, wide];
    chosen = if wide { byte } else { wide };
    io::putfl("{} {} {}", items, items[0] + 10, chosen + 10); // out: [250, -1, 1] 260 260
};
