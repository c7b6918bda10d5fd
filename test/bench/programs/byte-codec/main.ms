// Encodes bytes in Z85, five letters for each four, and decodes them again.
use io;
use os;
use random;
use text;

roll = fn(g &random::generator, n i64) i64 { (random::word(&g) % n u64) i64 };

alphabet = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#";
digit_of = for byte .. 0..<256 {
    if at = text::find_byte(alphabet, byte u8); at is i64 { at u8 } else { 0 }
};

encode = fn(data []u8) []u8 {
    out = []u8;
    for group .. 0..<len(data) / 4 {
        word = for sum = 0 u32; i .. 0..<4 { sum << 8 | data[4 * group + i] };
        &out += [
            alphabet[word / 52_200_625],
            alphabet[word / 614_125 % 85],
            alphabet[word / 7225 % 85],
            alphabet[word / 85 % 85],
            alphabet[word % 85],
        ];
    }
    out
};

decode = fn(letters []u8) []u8 {
    out = []u8;
    for group .. 0..<len(letters) / 5 {
        word = for sum = 0 u32; i .. 0..<5 { sum * 85 + digit_of[letters[5 * group + i]] };
        &out += [(word >> 24) u8, (word >> 16) u8, (word >> 8) u8, word u8];
    }
    out
};

pub main = fn() unit & io & os {
    groups = if args = os::args(); args { text::parse_i64(args[0])! } else { 150_000 };
    g = random::new(42);
    data = for _ .. 0..<groups * 4 { roll(&g, 256) u8 };
    check = 0 u64;
    for round .. 0..<200 {
        &data[roll(&g, len(data))] = round u8;
        letters = encode(data);
        assert(decode(letters) == data);
        &check = check * 31 + letters[roll(&g, len(letters))];
    }
    io::putfl("{}", check);
};
