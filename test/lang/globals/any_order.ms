use io;

pub main = fn() unit & io {
    io::putfl("{} {}", total, crate {}.weight); // out: 30 10
};

total = triple(base);
crate = rec { weight mass = base };
triple = fn(n mass) mass { n * 3 };
base mass = 10;
mass = type i64;
