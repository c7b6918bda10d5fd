// flags: -l z
use io;
use rt;

crc32 = extern fn(start u64, bytes []u8, size u32) u64 & rt;
compress = extern fn(to &[]u8, to_size &u64, from []u8, size u64) i32 & rt;
uncompress = extern fn(to &[]u8, to_size &u64, from []u8, size u64) i32 & rt;

zeros = fn(count i64) []u8 { for _ .. 0..<count { 0 } };

pub main = fn() void & io & rt {
    io::putfl("{:x}", crc32(0, "123456789" []u8, 9)); // out: cbf43926
    plain []u8 = for i .. 0..<1000 { (i % 7) u8 };
    packed, packed_size = (zeros(200), 200 u64);
    io::putfl("{}", compress(&packed, &packed_size, plain, 1000)); // out: 0
    again, size = (zeros(1000), 1000 u64);
    io::putfl("{}", uncompress(&again, &size, packed, packed_size)); // out: 0
    io::putfl("{} {}", size, again == plain); // out: 1000 1
};
