use io;

pub main = fn() unit & io {
    io::putfl("{}", for n .. 1..=6 { if n % 3 == 0 { "three" } else if n % 2 == 0 { "two" } });
    // out: ["two", "three", "two", "three"]
};
