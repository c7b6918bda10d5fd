// C is passed a pointer to the items of a `[N]T`, however the parameter is declared.
use io;
use rt;

copy = extern "memcpy" fn(to &[]u8, from []u8, count u64) rt::ptr & rt;
copy_pair = extern "memcpy" fn(to &[2]i64, from [2]i64, count u64) rt::ptr & rt;

pub main = fn() unit & io & rt {
    from [3]u8 = [1, 2, 3];
    to [40]u8 = [0..<40];
    old = to;
    &from[0] = 9;
    _ = copy(&to, from, 3);
    io::putfl("{} {}", to[..<4], old[..<4]); // out: [9, 2, 3, 3] [0, 1, 2, 3]
    pair [2]i64 = [0, 0];
    _ = copy_pair(&pair, [len(to), 5], 16);
    io::putfl("{}", pair); // out: [40, 5]
};
