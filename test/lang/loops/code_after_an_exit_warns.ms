use io;

first = fn() i64 {
    for n .. 1..=2 {
        break;
        _ = n; // warning: unreachable: this code is unreachable, so it never runs
    }
    ret 1;
    2 // warning: unreachable: this code is unreachable, so it never runs
};

pub main = fn() unit & io {
    io::putfl("{}", first()); // out: 1
};
