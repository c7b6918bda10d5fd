use io;
use list;

pub main = fn() unit & io {
    original = [0..<200] i64;
    items = original;
    list::sort_by(&items, fn(a i64, b i64) u8 { hash((a, b)) u8 });
    io::putfl("{} {}", items == original, list::sorted(items) == original); // out: 0 1
};
