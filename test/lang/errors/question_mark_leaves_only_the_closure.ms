use io;

late = !unit;

pub main = fn() unit & io {
    double = fn(v i64 | late) i64 | late { v? * 2 };
    io::putfl("{} {}", double(late), double(2)); // out: late 4
};
