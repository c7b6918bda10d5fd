// Finds one string in another, in time proportional to their lengths.
//
// A search first looks for places where both ends of the part fit, and compares the rest there. If
// too many of those are false starts, it goes on by the method of Knuth, Morris and Pratt, which is
// slower on ordinary text but never looks back.

use rt;

/// Gives the first position of `part` from `start` on, or -1. `start` is not negative.
pub forward = fn(text str, part str, start i64) i64 {
    last_start = len(text) - len(part);
    if len(part) == 0 {
        ret if start <= last_start { start } else { -1 };
    }
    wasted = 0 i64;
    while at = rt::str_find_byte(text, part[0], start); at >= 0 and at <= last_start {
        if len(part) == 1 or is_at(text, part, at, &wasted) {
            ret at;
        }
        if is_too_much(wasted, at - start, part) {
            ret steadily(text, part, at, 1);
        }
        &at = rt::str_find_byte(text, part[0], at + 1);
    }
    -1
};

/// Gives the last position of `part`, or -1.
pub backward = fn(text str, part str) i64 {
    last_start = len(text) - len(part);
    wasted = 0 i64;
    while at = last_start; at >= 0 {
        if len(part) == 0 or text[at] == part[0] and is_at(text, part, at, &wasted) {
            ret at;
        }
        if is_too_much(wasted, last_start - at, part) {
            ret steadily(text, reversed(part), at + len(part) - 1, -1);
        }
        &at -= 1;
    }
    -1
};

is_at = fn(text str, part str, at i64, wasted &i64) u8 {
    if text[at + len(part) - 1] != part[len(part) - 1] {
        ret false;
    }
    &wasted += len(part);
    text[at..<at + len(part)] == part
};

is_too_much = fn(wasted i64, covered i64, part str) u8 {
    wasted > 8 * (covered + len(part))
};

// Reads `text` from `at` in the direction of `step`. Gives the lowest position of the first bytes
// that spell `part` in that direction, or -1.
steadily = fn(text str, part str, at i64, step i64) i64 {
    borders = borders_of(part);
    matched = 0 i64;
    while at >= 0 and at < len(text) {
        &matched = extended(part, borders, matched, text[at]);
        if matched == len(part) {
            ret if step > 0 { at + 1 - len(part) } else { at };
        }
        &at += step;
    }
    -1
};

// For each prefix of `part`, the length of the longest shorter prefix that it ends with.
borders_of = fn(part str) []i64 {
    borders []i64 = [0];
    for at, byte .. part[1..] {
        &borders += [extended(part, borders, borders[at], byte)];
    }
    borders
};

// Gives how much of `part` is matched once `byte` follows `matched` bytes of it.
extended = fn(part str, borders []i64, matched i64, byte u8) i64 {
    while matched > 0 and part[matched] != byte {
        &matched = borders[matched - 1];
    }
    if part[matched] == byte { matched + 1 } else { 0 }
};

reversed = fn(part str) str {
    bytes = for back .. 1..=len(part) { part[len(part) - back] };
    bytes str
};
