use io;

first = fn() i64 {
    for n .. 1..=2 {
        break;
        _ = n; // warning: never
    }
    ret 1;
    2 // warning: never
};

pub main = fn() unit & io {
    io::putfl("{}", first()); // out: 1
};
