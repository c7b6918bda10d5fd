// flags: -O2 --debug-heap
use io;
use rt;

pub main = fn() unit & io & rt {
    numbers = [1..=4] i64;
    before = rt::allocations();
    for _ .. 0..<10 { &numbers = for n .. numbers { n * 2 }; }
    io::putfl("{}", rt::allocations() - before); // out: 0
    kept = (numbers, 0 u8);
    &numbers = for n .. numbers { n + 1 };
    io::putfl("{} {}", kept.0, numbers); // out: [1024, 2048, 3072, 4096] [1025, 2049, 3073, 4097]
};
