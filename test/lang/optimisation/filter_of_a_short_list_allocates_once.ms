// flags: -O2 --debug-heap
use io;
use rt;

pub main = fn() unit & io & rt {
    numbers = [1..=8] i64;
    before = rt::allocations();
    kept = for n .. numbers { if n != 4 { n } };
    made = rt::allocations() - before;
    io::putfl("{} {}", kept, made); // out: [1, 2, 3, 5, 6, 7, 8] 1
};
