use io;
use math;

narrow = fn(n i64) u8 | math::overflow {
    byte u8 = math::checked_cast(n)?;
    byte
};

pub main = fn() unit & io {
    io::putfl("{} {}", math::checked_add(math::u16_max, 0), math::checked_add(math::u16_max, 1));
    // out: 65535 overflow
    io::putfl("{} {}", math::checked_multiply(-256 i16, 128), math::checked_multiply(256 i16, 128));
    // out: -32768 overflow
    io::putfl("{} {}", math::checked_subtract(0 u32, 1), math::checked_divide(math::i32_min, -1));
    // out: overflow overflow
    io::putfl("{} {}", math::checked_divide(1, 0), math::checked_pow(-1, math::u64_max));
    // out: division_by_zero -1
    io::putfl("{}", [narrow(255), narrow(256), narrow(-1)]); // out: [255, overflow, overflow]
};
