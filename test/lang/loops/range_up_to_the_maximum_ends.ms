use io;

pub main = fn() unit & io {
    io::putfl("{} {}", len(for n .. 0 u8..=255 { n }), len(for n .. -128 i8..=127 { n }));
    // out: 256 256
    top = 18446744073709551615 u64;
    io::putfl("{}", for n .. top - 1..=top { n });
    // out: [18446744073709551614, 18446744073709551615]
};
