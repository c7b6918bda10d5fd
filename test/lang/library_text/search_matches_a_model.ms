// flags: --overflow=panic
// Text of two letters, one of them rare, is full of false starts, and so reaches both methods.
use io;
use random;
use text;

letters = fn(source &random::generator, count i64, rarity i64) str {
    bytes = for _ .. 0..<count { if random::below(&source, rarity) == 0 { 'b' } else { 'a' } };
    bytes str
};

check = fn(s str, part str, start i64) u8 {
    places = for at .. 0..=len(s) - len(part) { if s[at..<at + len(part)] == part { at } };
    later = for at .. places { if at >= start { at } };
    apart, _ = for count, free = 0, 0; at .. places { if at >= free { (count + 1, at + len(part)) } };
    assert(text::find(s, part) == if places { places[0] });
    assert(text::find_from(s, part, start) == if later { later[0] });
    assert(text::find_last(s, part) == if places { places[len(places) - 1] });
    assert(text::count(s, part) == apart);
    assert(len(text::split(s, part)) == apart + 1);
    assert(text::join(text::split(s, part), part) == s);
    assert(text::replace(s, part, "-") == text::join(text::split(s, part), "-"));
    len(places) > 0
};

pub main = fn() unit & io {
    source = random::new(1);
    hits = for hits = 0 i64; _ .. 0..<3000 {
        s = letters(&source, random::below(&source, 200), 2 + random::below(&source, 80));
        part = letters(&source, 1 + random::below(&source, 30), 2 + random::below(&source, 20));
        hits + check(s, part, random::below(&source, 220))
    };
    io::putfl("{}", hits == 500..=2500); // out: 1
};
