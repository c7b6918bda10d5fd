use io;

root = fn(n i64) i64 {
    guess = 0 i64;
    while true {
        if guess * guess >= n { ret guess; }
        &guess += 1;
    }
};
inner_break = fn() i64 {
    while true {
        while true { break; }
        ret 1;
    }
};

pub main = fn() unit & io {
    io::putfl("{} {}", root(50), inner_break()); // out: 8 1
};
