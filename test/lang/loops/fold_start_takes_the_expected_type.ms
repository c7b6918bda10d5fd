use io;

total = fn(l []u8) u32 { for sum = 0; n .. l { sum + n } };

pub main = fn() unit & io {
    bytes = [200, 100] u8;
    cast = for sum = 0; n .. bytes { sum + n } i64;
    pair (u16, u8) = for a, b = 0, 0; n .. bytes { (a + n, b + n) };
    io::putfl("{} {} {}", total(bytes), cast, pair); // out: 300 300 (300, 44)
};
