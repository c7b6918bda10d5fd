// Shows text in an error message so that the reader can see what is wrong with it.

use internal::code_class;
use utf8;

/// Puts an escape in the place of each control character and each invisible code point, such as a
/// byte-order mark or a no-break space.
pub escaped = fn(text str) str {
    shown = "";
    while at = 0 i64; at < len(text) {
        code, size = utf8::decode_at(text, at);
        &shown += match code {
            '\t' => "\\t"
            '\n' => "\\n"
            '\r' => "\\r"
            0..<0x20 | 0x7f => "\\x" + hexadecimal(code >> 4) + hexadecimal(code & 0xf)
            _ if code_class::is_invisible(code) => "\\u{" + hexadecimal(code) + "}"
            _ => text[at..<at + size]
        };
        &at += size;
    }
    shown
};

/// Gives a remark to end a message with if the text looks like UTF-16, and otherwise `""`.
pub encoding_remark = fn(text str) str {
    has_mark = len(text) >= 2 and (text[..<2] == "\xff\xfe" or text[..<2] == "\xfe\xff");
    if has_mark or is_padded_ascii(text) { "; the text looks like UTF-16, not UTF-8" } else { "" }
};

// UTF-16 spells ASCII with a zero in every other byte. A piece of it may start at either, and its
// first few bytes are enough to tell.
is_padded_ascii = fn(text str) u8 {
    end = if len(text) < 32 { len(text) } else { 32 };
    end >= 2 and for alternates = true; at .. 1..<end {
        alternates and (text[at] == 0) != (text[at - 1] == 0)
    }
};

hexadecimal = fn(number u32) str {
    digit = number & 0xf;
    last = "0123456789abcdef"[digit..=digit];
    if number > 0xf { hexadecimal(number >> 4) + last } else { last }
};
