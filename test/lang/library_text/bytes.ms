use io;
use text;

members = fn(fits fn(u8) u8) str {
    for found = ""; byte .. 0 u8..=255 { if fits(byte) { found + text::from_byte(byte) } }
};

pub main = fn() unit & io {
    io::putfl("{}", members(text::is_space) []u8); // out: [9, 10, 11, 12, 13, 32]
    io::putl(members(text::is_digit)); // out: 0123456789
    io::putl(members(text::is_upper)); // out: ABCDEFGHIJKLMNOPQRSTUVWXYZ
    io::putl(members(text::is_lower)); // out: abcdefghijklmnopqrstuvwxyz
    assert(members(text::is_letter) == members(text::is_upper) + members(text::is_lower));
    assert(members(text::is_alphanumeric) == members(text::is_digit) + members(text::is_letter));
    io::putfl("{}", for byte .. "09aFg/" { text::digit_value(byte, 16) });
    // out: [0, 9, 10, 15, _, _]
    io::putfl("{} {}", text::is_ascii("a\x7f"), text::is_ascii("a\x80")); // out: 1 0
};
