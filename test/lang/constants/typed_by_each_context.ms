// Each sum wraps only if its constant became a u8.
use io;

holder = rec { byte u8 };

same = fn(b u8 = 250) u8 { b };
result = fn() u8 { 250 };

pub main = fn() unit & io {
    declared u8 = 250;
    assigned = 0 u8;
    &assigned = 250;
    items []u8 = [250];
    pair (u8, str) = (250, "");
    io::putfl("{} {} {} {} {}",
        declared + 10, assigned + 10, items[0] + 10, pair.0 + 10, 10 + declared);
    // out: 4 4 4 4 4
    io::putfl("{} {} {} {}",
        same(250) + 10, same() + 10, result() + 10, holder { byte = 250 }.byte + 10);
    // out: 4 4 4 4
};
