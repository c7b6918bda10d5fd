use io;

make = fn(n i64) (u8, i64, u16) { (n u8, n, n u16) };

pub main = fn() unit & io {
    t = make(-1);
    &t.0 = 7;
    &t.1 = 7;
    &t.2 = 7;
    io::putfl("{} {}", t == make(7), hash(t) == hash(make(7))); // out: 1 1
};
