// Short strings are handled a word at a time, so each length and position is a case of its own.
use io;
use text;

slow_order = fn(left str, right str) i64 {
    for at, byte .. left {
        if at == len(right) { ret 1; }
        if byte != right[at] { ret if byte < right[at] { -1 } else { 1 }; }
    }
    if len(left) < len(right) { -1 } else { 0 }
};

agrees = fn(left str, right str) u8 {
    order = slow_order(left, right);
    (left == right) == (order == 0) and (left < right) == (order < 0) and (left > right) == (order > 0)
};

pub main = fn() unit & io {
    base = (for n .. 0..<40 { (100 + n * 37 % 60) u8 }) str;
    checked = 0 i64;
    for size .. 0..=34 {
        left = base[..<size];
        copy = "#";
        &copy += left;
        assert(slow_order(copy[1..], left) == 0 and hash(copy[1..]) == hash(left));
        for other .. 0..=34 { assert(agrees(left, base[..<other])); }
        for at .. 0..<size {
            bytes = base[..<size + at % 2] []u8;
            &bytes[at] ^= 0x80;
            &bytes[size - 1] ^= 0x41;
            assert(agrees(left, bytes str) and agrees(bytes str, left));
            assert(text::find_byte(left, left[at]) == at);
            &checked += 1;
        }
    }
    io::putfl("{}", checked); // out: 595
};
