// Hashes a message with SHA-1 many times, changing a byte each time.
use bits;
use io;
use list;
use os;
use random;
use text;

roll = fn(g &random::generator, n i64) i64 { (random::word(&g) % n u64) i64 };

sha1 = fn(message []u8) [5]u32 {
    size_bits = len(message) u64 * 8;
    &message += [0x80];
    while len(message) % 64 != 56 { &message += [0]; }
    for i .. 0..<8 { &message += [(size_bits >> (56 - 8 * i)) u8]; }
    h [5]u32 = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0];
    for block .. list::chunks(message, 64) {
        w = for i .. 0..<16 { block[4 * i] u32 << 24 | block[4 * i + 1] u32 << 16 | block[4 * i + 2] u32 << 8 | block[4 * i + 3] u32 };
        for i .. 16..<80 { &w += [bits::rotate_left(w[i - 3] ^ w[i - 8] ^ w[i - 14] ^ w[i - 16], 1)]; }
        [a, b, c, d, e] = h;
        for i .. 0..<80 {
            f = match i {
                0..<20 => (b & c | ~b & d) + 0x5a827999
                20..<40 => (b ^ c ^ d) + 0x6ed9eba1
                40..<60 => (b & c | b & d | c & d) + 0x8f1bbcdc
                _ => (b ^ c ^ d) + 0xca62c1d6
            };
            t = bits::rotate_left(a, 5) + f + e + w[i];
            &e = d;
            &d = c;
            &c = bits::rotate_left(b, 30);
            &b = a;
            &a = t;
        }
        &h = [h[0] + a, h[1] + b, h[2] + c, h[3] + d, h[4] + e];
    }
    h
};

pub main = fn() unit & io & os {
    rounds = if args = os::args(); args { text::parse_i64(args[0])! } else { 2200 };
    g = random::new(42);
    data = for _ .. 0..<16000 { roll(&g, 256) u8 };
    check = 0 u32;
    for i .. 0..<rounds {
        h = sha1(data);
        &data[i % len(data)] = h[0] u8;
        for x .. h { &check ^= x; }
    }
    io::putfl("{:08x}", check);
};
