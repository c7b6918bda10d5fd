use io;

pub main = fn() unit & io {
    unit_price = 3 i64;
    cost = fn(count i64 = 2) i64 { count * unit_price };
    io::putfl("{} {}", cost(), cost(5)); // out: 6 15
};
