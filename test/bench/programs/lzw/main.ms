// Compresses text with LZW, and expands it again.
use dict;
use io;
use os;
use random;
use text;

roll = fn(g &random::generator, n i64) i64 { (random::word(&g) % n u64) i64 };

limit = 16384 i64;

compress = fn(input str) []i64 {
    table = dict::new[(i64, u8), i64]();
    codes = []i64;
    current = input[0] i64;
    for c .. input[1..] {
        match dict::get(table, (current, c)) {
            code i64 => &current = code
            unit => {
                &codes += [current];
                if 256 + dict::size(table) < limit { dict::set(&table, (current, c), 256 + dict::size(table)); }
                &current = c;
            }
        }
    }
    codes + [current]
};

expand = fn(codes []i64) str {
    entries = for b .. 0..<256 { text::from_byte(b u8) };
    previous = entries[codes[0]];
    out = previous;
    for code .. codes[1..] {
        entry = if code < len(entries) { entries[code] } else { previous + previous[..<1] };
        &out += entry;
        if len(entries) < limit { &entries += [previous + entry[..<1]]; }
        &previous = entry;
    }
    out
};

pub main = fn() unit & io & os {
    rounds = if args = os::args(); args { text::parse_i64(args[0])! } else { 45 };
    g = random::new(42);
    words = for _ .. 0..<500 { (for _ .. 0..<2 + roll(&g, 7) { 'a' + roll(&g, 26) u8 }) str };
    check = 0 i64;
    for _ .. 0..<rounds {
        input = text::join(for _ .. 0..<30000 { words[roll(&g, 1 + roll(&g, 500))] }, " ");
        codes = compress(input);
        assert(expand(codes) == input);
        for code .. codes { &check += code; }
    }
    io::putfl("{}", check);
};
