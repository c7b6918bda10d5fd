use io;

small = union u8 | str | unit;

next_byte = fn(v small) u8 {
    match v {
        unit => 0
        rest small => rest + 1
        str => len(v) u8
    }
};

pub main = fn() unit & io {
    io::putfl("{} {} {}", next_byte(_), next_byte(7), next_byte("abc")); // out: 0 8 3
};
