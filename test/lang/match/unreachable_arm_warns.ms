use io;

kind = fn(v i64 | str) u8 {
    match v {
        i64 => 0
        str => 1
        i64 => 2 // warning: unreachable: this arm is unreachable
    }
};

pub main = fn() unit & io {
    io::putfl("{}", kind(4)); // out: 0
};
