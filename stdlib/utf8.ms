// UTF-8: between strings, which are bytes, and the code points that they spell.
//
// Nothing here panics on bad text. A byte that starts no well-formed sequence reads as one
// `replacement`, and reading goes on at the next byte.

/// U+FFFD, the code point that stands in for what cannot be decoded or encoded.
pub replacement = 0xfffd u32;

/// Says whether UTF-8 can spell this number: it is at most 0x10ffff, and not a surrogate.
pub is_encodable = fn(code u32) u8 {
    code <= 0x10ffff and code != 0xd800..=0xdfff
};

/// Gives the code point that starts at byte `at`, and its size in bytes. Bad text gives
/// `replacement` with a size of 1. Panics if `at` is out of bounds.
pub decode_at = fn(text str, at i64) (u32, i64) {
    lead = text[at];
    match lead {
        0..=0x7f => (lead, 1)
        0xc2..=0xdf => decode_tail(text, at, 2, 0x80)
        0xe0..=0xef => decode_tail(text, at, 3, 0x800)
        0xf0..=0xf4 => decode_tail(text, at, 4, 0x10000)
        _ => (replacement, 1)
    }
};

/// Gives all the code points of a string.
pub decode = fn(text str) []u32 {
    codes []u32 = [];
    while at = 0 i64; at < len(text) {
        code, size = decode_at(text, at);
        &codes += [code];
        &at += size;
    }
    codes
};

/// Adds one code point to the end of a string, or `replacement` if it is not encodable.
pub push = fn(text &str, code u32) unit {
    bytes = text []u8;
    &text = "";
    if not is_encodable(code) {
        &code = replacement;
    }
    match code {
        0..=0x7f => &bytes += [code u8]
        0x80..=0x7ff => &bytes += [0xc0 | (code >> 6) u8, tail(code)]
        0x800..=0xffff => &bytes += [0xe0 | (code >> 12) u8, tail(code >> 6), tail(code)]
        _ => &bytes += [0xf0 | (code >> 18) u8, tail(code >> 12), tail(code >> 6), tail(code)]
    }
    &text = bytes str;
};

/// Gives the string that spells these code points, with `replacement` for those not encodable.
pub encode = fn(codes []u32) str {
    text = "";
    for code .. codes {
        push(&text, code);
    }
    text
};

/// Splits a string into a slice for each code point: `"né"` gives `["n", "é"]`.
pub characters = fn(text str) []str {
    pieces []str = [];
    while at = 0 i64; at < len(text) {
        end = at + decode_at(text, at).1;
        &pieces += [text[at..<end]];
        &at = end;
    }
    pieces
};

/// Counts the code points of a string, where `len` counts its bytes.
pub count = fn(text str) i64 {
    total = 0 i64;
    while at = 0 i64; at < len(text) {
        &at += decode_at(text, at).1;
        &total += 1;
    }
    total
};

/// Gives the position of the first byte that is not well-formed UTF-8, or `_` if all are.
pub find_invalid = fn(text str) i64 | unit {
    while at = 0 i64; at < len(text) {
        size = decode_at(text, at).1;
        if size == 1 and text[at] >= 0x80 {
            ret at;
        }
        &at += size;
    }
    _
};

/// Says whether all of a string is well-formed UTF-8.
pub is_valid = fn(text str) u8 {
    find_invalid(text) is unit
};

// A code point below `least` has a shorter spelling, and only the shortest is allowed.
decode_tail = fn(text str, at i64, size i64, least u32) (u32, i64) {
    if size > len(text) - at {
        ret (replacement, 1);
    }
    code = text[at] u32 & (0x7f u32 >> size);
    for offset .. 1..<size {
        byte = text[at + offset];
        if byte & 0xc0 != 0x80 {
            ret (replacement, 1);
        }
        &code = code << 6 | byte & 0x3f;
    }
    if code >= least and is_encodable(code) { (code, size) } else { (replacement, 1) }
};

tail = fn(code u32) u8 {
    0x80 | (code & 0x3f) u8
};
