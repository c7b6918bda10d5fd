// Searching, splitting, reshaping and parsing strings.
//
// Positions count bytes; `utf8` works with code points. A result that is a piece of its input is a
// slice, and copies nothing. Every search takes time in proportion to the length of its input.
//
// Padding and `reverse` work in code points, and know nothing of combining marks or screen columns.
// `to_upper` and `to_lower` may change the length in bytes. A slice keeps its whole input alive.

use internal::code_class;
use internal::decimal;
use internal::letter_case;
use internal::search;
use internal::visible;
use rt;
use utf8;

/// Why text could not be read as a number.
pub parse_cause = enum { malformed, out_of_range, zero_denominator };

/// Text that could not be read as a number. It prints as `"12x" is not an integer`, with
/// escapes for invisible characters.
pub parse_error = !rec { input str, expected str, cause parse_cause };

show_parse_error = fn(value parse_error) str {
    input = if len(value.input) > 60 { shortened(value.input) } else { value.input };
    problem = match value.cause {
        parse_cause::malformed => " is not " + value.expected
        parse_cause::out_of_range => " is out of range for " + value.expected
        parse_cause::zero_denominator => " has a denominator of zero"
    };
    visible::escaped(quote(input)) + problem + visible::encoding_remark(value.input)
};

/// The largest exponent that `parse_rat` takes, so that a few bytes cannot ask for all of memory.
pub rat_exponent_limit = 100_000 i64;

/// Gives formatted values as a string: `text::format("{} of {}", done, total)`.
pub format = fn(text str) str { text };

/// Gives a string in double quotes and with escapes, as it prints inside a list.
pub quote = fn(text str) str {
    listed = format("{}", [text]);
    listed[1..<len(listed) - 1]
};

// Searching

/// Gives the position of the first `part`, or `_`. Position 0 is false in a condition, so ask
/// `contains` for a yes or no.
pub find = fn(text str, part str) i64 | unit {
    find_from(text, part, 0)
};

/// Gives the position of the first `part` that starts at `start` or later, or `_`.
pub find_from = fn(text str, part str, start i64) i64 | unit {
    found(search::forward(text, part, if start > 0 { start } else { 0 }))
};

/// Gives the position of the last `part`, or `_`.
pub find_last = fn(text str, part str) i64 | unit {
    found(search::backward(text, part))
};

/// Gives the position of the first `byte`, or `_`.
pub find_byte = fn(text str, byte u8) i64 | unit {
    found(rt::str_find_byte(text, byte, 0))
};

/// Says whether `part` is anywhere in `text`.
pub contains = fn(text str, part str) u8 {
    search::forward(text, part, 0) >= 0
};

/// Counts how often `part` occurs without overlapping itself. An empty part occurs before each code
/// point and at the end.
pub count = fn(text str, part str) i64 {
    if len(part) == 0 {
        ret utf8::count(text) + 1;
    }
    if len(part) == 1 {
        ret count_byte(text, part[0]);
    }
    total = 0 i64;
    while at = search::forward(text, part, 0); at >= 0 {
        &total += 1;
        &at = search::forward(text, part, at + len(part));
    }
    total
};

/// Says whether `text` starts with `prefix`.
pub starts_with = fn(text str, prefix str) u8 {
    len(prefix) <= len(text) and text[..<len(prefix)] == prefix
};

/// Says whether `text` ends with `suffix`.
pub ends_with = fn(text str, suffix str) u8 {
    len(suffix) <= len(text) and text[(len(text) - len(suffix))..] == suffix
};

// Subtotals that fit a byte let the compiler count a whole vector of bytes at a time.
count_byte = fn(text str, wanted u8) i64 {
    total = 0 i64;
    while len(text) > 0 {
        size = if len(text) < 224 { len(text) } else { 224 };
        subtotal = for seen = 0 u8; byte .. text[..<size] { seen + (byte == wanted) };
        &total += subtotal;
        &text = text[size..];
    }
    total
};

found = fn(at i64) i64 | unit {
    if at >= 0 { at }
};

// Splitting and joining
//
// The compiler inlines `split`, `words` and `lines` into loops, and relies on their shape: see
// sema/lower/generator.h.

/// Gives the pieces between separators, the empty ones too. An empty separator splits the text into
/// code points.
pub split = fn(text str, separator str) []str {
    pieces []str = [];
    while start = 0 i64; start < len(text) + (len(separator) > 0) {
        end = piece_end(text, separator, start);
        &pieces += [text[start..<end]];
        &start = end + len(separator);
    }
    pieces
};

piece_end = fn(text str, separator str, start i64) i64 {
    at = match len(separator) {
        0 => start + utf8::decode_at(text, start).1
        1 => rt::str_find_byte(text, separator[0], start)
        _ => search::forward(text, separator, start)
    };
    if at >= 0 { at } else { len(text) }
};

/// Gives what is before and after the first separator, or `_` if there is none.
pub split_once = fn(text str, separator str) (str, str) | unit {
    at = find(text, separator)?;
    (text[..<at], text[(at + len(separator))..])
};

/// Gives what is before and after the last separator, or `_` if there is none.
pub split_last = fn(text str, separator str) (str, str) | unit {
    at = find_last(text, separator)?;
    (text[..<at], text[(at + len(separator))..])
};

/// Gives the pieces between runs of ASCII white space. None is empty.
pub words = fn(text str) []str {
    pieces []str = [];
    while at = 0 i64; at < len(text) {
        start = at;
        while at < len(text) and not is_space(text[at]) {
            &at += 1;
        }
        if at > start {
            &pieces += [text[start..<at]];
        }
        &at += 1;
    }
    pieces
};

/// Gives the lines without their LF or CRLF. The last line needs no ending.
pub lines = fn(text str) []str {
    pieces []str = [];
    while start = 0 i64; start < len(text) {
        end = piece_end(text, "\n", start);
        has_return = end > start and end < len(text) and text[end - 1] == '\r';
        &pieces += [text[start..<end - has_return]];
        &start = end + 1;
    }
    pieces
};

/// Gives the parts in one string, with a separator between each two.
pub join = fn(parts []str, separator str) str {
    if len(parts) == 1 {
        ret parts[0];
    }
    joined = "";
    rt::reserve(&joined, for size = (len(parts) - 1) * len(separator); part .. parts {
        size + len(part)
    });
    for index, part .. parts {
        if index > 0 {
            &joined += separator;
        }
        &joined += part;
    }
    joined
};

// Trimming

/// Leaves out the ASCII white space at both ends.
pub trim = fn(text str) str {
    trim_end(trim_start(text))
};

/// Leaves out the ASCII white space at the start.
pub trim_start = fn(text str) str {
    start = 0 i64;
    while start < len(text) and is_space(text[start]) {
        &start += 1;
    }
    text[start..]
};

/// Leaves out the ASCII white space at the end.
pub trim_end = fn(text str) str {
    end = len(text);
    while end > 0 and is_space(text[end - 1]) {
        &end -= 1;
    }
    text[..<end]
};

/// Leaves out, at both ends, the code points that are in `unwanted`: `text::trim_any(word, ".,!")`.
/// It reads no further into the text than the first code point that stays at each end.
pub trim_any = fn(text str, unwanted str) str {
    // Searching a long set for each code point of a long text would take quadratic time.
    if len(text) > 256 and len(unwanted) > 256 {
        members = member_bits(unwanted);
        ret trim_while(text, fn(piece str) u8 { has_bit(members, member_number(piece)) });
    }
    trim_while(text, fn(piece str) u8 { contains(unwanted, piece) })
};

trim_while = fn(text str, is_unwanted fn(str) u8) str {
    while len(text) > 0 {
        size = utf8::decode_at(text, 0).1;
        if not is_unwanted(text[..<size]) {
            break;
        }
        &text = text[size..];
    }
    while len(text) > 0 and is_unwanted(text[last_start(text)..]) {
        &text = text[..<last_start(text)];
    }
    text
};

// Numbers the single bytes, and after them the code points that take several.
member_number = fn(piece str) i64 {
    if len(piece) == 1 { piece[0] i64 } else { 256 + utf8::decode_at(piece, 0).0 i64 }
};

// A bit set of each byte and each code point in the text, by `member_number`.
member_bits = fn(text str) []u64 {
    bits []u64 = [];
    for at, byte .. text {
        set_bit(&bits, byte);
        set_bit(&bits, member_number(text[at..<at + utf8::decode_at(text, at).1]));
    }
    bits
};

set_bit = fn(bits &[]u64, number i64) unit {
    while len(bits) <= number / 64 {
        &bits += [0];
    }
    &bits[number / 64] |= 1 u64 << number % 64;
};

has_bit = fn(bits []u64, number i64) u8 {
    number / 64 < len(bits) and (bits[number / 64] >> number % 64) & 1 == 1
};

/// Leaves out one `prefix`, if the text starts with it.
pub trim_prefix = fn(text str, prefix str) str {
    if starts_with(text, prefix) { text[len(prefix)..] } else { text }
};

/// Leaves out one `suffix`, if the text ends with it.
pub trim_suffix = fn(text str, suffix str) str {
    if ends_with(text, suffix) { text[..<len(text) - len(suffix)] } else { text }
};

// Making new strings

/// Puts `new` in the place of each `old`, from left to right. An empty `old` occurs before each
/// code point and at the end.
pub replace = fn(text str, old str, new str) str {
    if len(old) == 0 {
        ret join([""] + utf8::characters(text) + [""], new);
    }
    replaced = "";
    start = 0 i64;
    while at = search::forward(text, old, 0); at >= 0 {
        &replaced += text[start..<at];
        &replaced += new;
        &start = at + len(old);
        &at = search::forward(text, old, start);
    }
    if start == 0 { text } else { replaced + text[start..] }
};

/// Puts `new` in the place of the first `old`, if there is one.
pub replace_first = fn(text str, old str, new str) str {
    at = search::forward(text, old, 0);
    if at < 0 { text } else { text[..<at] + new + text[(at + len(old))..] }
};

/// Gives `times` copies of the text, which is `""` if `times` is zero or less.
pub repeat = fn(text str, times i64) str {
    if times <= 1 or len(text) == 0 {
        ret if times == 1 { text } else { "" };
    }
    // A size that overflows is asked for as the largest, which fails as `out of memory` too.
    largest = 0x7fff_ffff_ffff_ffff i64;
    size = if times > largest / len(text) { largest } else { times * len(text) };
    copies = "";
    rt::reserve(&copies, size);
    &copies += text;
    while len(copies) < size {
        missing = size - len(copies);
        step = if missing < len(copies) { missing } else { len(copies) };
        &copies += copies[..<step];
    }
    copies
};

/// Gives the code points in the opposite order.
pub reverse = fn(text str) str {
    pieces = utf8::characters(text);
    for reversed = ""; back .. 1..=len(pieces) { reversed + pieces[len(pieces) - back] }
};

/// Puts a `fill` before the text for each code point that it is short of `width`.
pub pad_start = fn(text str, width i64, fill str = " ") str {
    repeat(fill, shortfall(text, width)) + text
};

/// Puts a `fill` after the text for each code point that it is short of `width`.
pub pad_end = fn(text str, width i64, fill str = " ") str {
    text + repeat(fill, shortfall(text, width))
};

/// Pads both ends as `pad_start` and `pad_end` do. An odd `fill` goes at the end.
pub center = fn(text str, width i64, fill str = " ") str {
    missing = shortfall(text, width);
    repeat(fill, missing / 2) + text + repeat(fill, missing - missing / 2)
};

/// Gives the text in upper case, in any script. A letter whose upper case is several letters, such
/// as `ß`, stays as it is, and so do bytes that are not UTF-8.
pub to_upper = fn(text str) str {
    recased(to_ascii_upper(text), fn(_ str, _ i64, code u32) u32 { letter_case::upper(code) })
};

/// Gives the text in lower case, in any script. `İ` becomes `i`, and a `Σ` that ends a word becomes
/// `ς`. Bytes that are not UTF-8 stay as they are.
pub to_lower = fn(text str) str {
    recased(to_ascii_lower(text), lower_at)
};

/// Changes only `a` to `z` to upper case, so every byte keeps its position.
pub to_ascii_upper = fn(text str) str {
    flip_case(text, 'a')
};

/// Changes only `A` to `Z` to lower case, so every byte keeps its position.
pub to_ascii_lower = fn(text str) str {
    flip_case(text, 'A')
};

shortfall = fn(text str, width i64) i64 {
    size = utf8::count(text);
    if width > size { width - size } else { 0 }
};

// The 26 letters from `first` differ by one bit from their other case.
flip_case = fn(text str, first u8) str {
    has_any = for any = false; byte .. text { any | (byte == first..=first + 25) };
    if not has_any {
        ret text;
    }
    bytes = for byte .. text { byte ^ (byte == first..=first + 25) << 5 };
    bytes str
};

// The Greek capital sigma is the one letter whose lower case depends on its neighbours.
lower_at = fn(text str, at i64, code u32) u32 {
    is_final_sigma = code == 0x3a3 and ends_in_cased(text[..<at]) and
        not starts_with_cased(text[(at + len("Σ"))..]);
    if is_final_sigma { 0x3c2 } else { letter_case::lower(code) }
};

starts_with_cased = fn(text str) u8 {
    while len(text) > 0 {
        code, size = utf8::decode_at(text, 0);
        if not code_class::is_case_ignorable(code) {
            ret code_class::is_cased(code);
        }
        &text = text[size..];
    }
    false
};

ends_in_cased = fn(text str) u8 {
    while len(text) > 0 {
        start = last_start(text);
        code = utf8::decode_at(text, start).0;
        if not code_class::is_case_ignorable(code) {
            ret code_class::is_cased(code);
        }
        &text = text[..<start];
    }
    false
};

// Where the last code point of a text that is not empty starts. A bad byte counts as one.
last_start = fn(text str) i64 {
    start = len(text) - 1;
    while start > 0 and len(text) - start < 4 and text[start] & 0xc0 == 0x80 {
        &start -= 1;
    }
    if start + utf8::decode_at(text, start).1 == len(text) { start } else { len(text) - 1 }
};

// ASCII text is already in the wanted case. `recase` takes the text, a position and its code point.
recased = fn(text str, recase fn(str, i64, u32) u32) str {
    if is_ascii(text) {
        ret text;
    }
    changed = "";
    while at = 0 i64; at < len(text) {
        code, size = utf8::decode_at(text, at);
        if code == utf8::replacement {
            &changed += text[at..<at + size];
        } else {
            utf8::push(&changed, recase(text, at, code));
        }
        &at += size;
    }
    changed
};

shortened = fn(text str) str {
    end = for end = 0 i64; _ .. 0..<50 {
        if end < len(text) { end + utf8::decode_at(text, end).1 }
    };
    if end < len(text) { text[..<end] + "..." } else { text }
};

// Bytes

/// Gives the string of one byte.
pub from_byte = fn(byte u8) str {
    every_byte[byte..=byte]
};

every_byte = [0..=255] u8 str;

/// Says whether every byte of the text is below 128.
pub is_ascii = fn(text str) u8 {
    all_bits = for bits = 0 u8; byte .. text { bits | byte };
    all_bits < 0x80
};

/// Says whether a byte is a space, tab, line feed, vertical tab, form feed or carriage return.
pub is_space = fn(byte u8) u8 {
    byte == ' ' or byte == '\t'..='\r'
};

/// Says whether a byte is one of `0` to `9`.
pub is_digit = fn(byte u8) u8 {
    byte == '0'..='9'
};

/// Says whether a byte is one of `A` to `Z`.
pub is_upper = fn(byte u8) u8 {
    byte == 'A'..='Z'
};

/// Says whether a byte is one of `a` to `z`.
pub is_lower = fn(byte u8) u8 {
    byte == 'a'..='z'
};

/// Says whether a byte is an ASCII letter.
pub is_letter = fn(byte u8) u8 {
    is_upper(byte) or is_lower(byte)
};

/// Says whether a byte is an ASCII letter or digit.
pub is_alphanumeric = fn(byte u8) u8 {
    is_letter(byte) or is_digit(byte)
};

/// Gives what a byte is worth as a digit in `base`, where `a` and `A` are 10, or `_` if it is none.
pub digit_value = fn(byte u8, base u8) u8 | unit {
    value = match byte {
        '0'..='9' => byte - '0'
        'a'..='z' | 'A'..='Z' => (byte | 0x20) - 'a' + 10
        _ => ret _
    };
    if value < base { value }
};

// Numbers

/// Reads decimal digits with an optional sign. Like the other parsers, it takes no white space and
/// no `_`.
pub parse_i64 = fn(text str) i64 | parse_error {
    parse_integer[i64](text)
};

/// Reads decimal digits with an optional sign, as a number from 0 to 2^64 - 1.
pub parse_u64 = fn(text str) u64 | parse_error {
    parse_integer[u64](text)
};

/// Reads an integer of any type, with an optional sign and no prefix such as `0x`:
/// `text::parse_integer[u8]("ff", 16)`. Panics unless `base` is from 2 to 36.
pub parse_integer = fn[T](text str, base u8 = 10) T | parse_error {
    assert(base == 2..=36, "the base of a number must be from 2 to 36");
    size = magnitude(unsigned(text), base);
    if size is u64 {
        if size == 0 or text[0] != '-' {
            if size T == size {
                ret size T;
            }
        } else if value = rt::wrapping_subtract(0, size) i64; value < 0 and value T == value {
            ret value T;
        }
    }
    if size == parse_cause::malformed {
        in_base = if base == 10 { "" } else { format(" in base {}", base) };
        ret malformed(text, "an integer" + in_base);
    }
    parse_error { input = text, expected = name_of(0 T), cause = parse_cause::out_of_range }
};

/// Reads a number such as `-7`, `2.5`, `.5` or `6.02e23` as the nearest float, ties to even,
/// however long it is. One too large for any float gives an infinity. It also reads `inf`,
/// `infinity` and `nan` in any case, so whatever `{}` prints reads back.
pub parse_f64 = fn(text str) f64 | parse_error {
    digits = unsigned(text);
    size = match decimal::scan(digits) {
        number decimal::numeral => decimal::to_f64(number)
        _ if spells(digits, "inf") or spells(digits, "infinity") => 1 f64 / 0
        _ if spells(digits, "nan") => 0 f64 / 0
        _ => ret malformed(text, "a number")
    };
    if text[0] == '-' { -size } else { size }
};

/// Reads a number exactly: `-7`, `1/3`, `1:3`, `0.25` or `1e-3`. An exponent may be as large as
/// `rat_exponent_limit`.
pub parse_rat = fn(text str) rat | parse_error {
    digits = unsigned(text);
    size = match decimal::scan(digits) {
        number decimal::numeral => exact_numeral(number, text)?
        _ => exact_fraction(digits, text)?
    };
    if text[0] == '-' { -size } else { size }
};

malformed = fn(text str, expected str) parse_error {
    parse_error { input = text, expected = expected, cause = parse_cause::malformed }
};

unsigned = fn(text str) str {
    if len(text) > 0 and (text[0] == '-' or text[0] == '+') { text[1..] } else { text }
};

magnitude = fn(digits str, base u8) u64 | parse_cause {
    size = 0 u64;
    // Up to 19 decimal digits cannot overflow.
    if base == 10 and len(digits) == 1..=19 {
        for byte .. digits {
            if not is_digit(byte) { ret parse_cause::malformed; }
            &size = size * 10 + (byte - '0');
        }
        ret size;
    }
    overflows = false;
    for byte .. digits {
        digit = match digit_value(byte, base) {
            value u8 => value
            _ => ret parse_cause::malformed
        };
        &overflows |= rt::multiply_high(size, base) != 0;
        &size = rt::wrapping_add(rt::wrapping_multiply(size, base), digit);
        &overflows |= size < digit;
    }
    match {
        len(digits) == 0 => parse_cause::malformed
        overflows => parse_cause::out_of_range
        _ => size
    }
};

name_of = fn[T](integer T) str {
    match integer {
        u8 => "a u8"
        u16 => "a u16"
        u32 => "a u32"
        u64 => "a u64"
        i8 => "an i8"
        i16 => "an i16"
        i32 => "an i32"
        i64 => "an i64"
    }
};

spells = fn(text str, lower_case str) u8 {
    len(text) == len(lower_case) and for same = true; at, byte .. text {
        same and byte | 0x20 == lower_case[at]
    }
};

exact_numeral = fn(number decimal::numeral, text str) rat | parse_error {
    if number.exponent > rat_exponent_limit or number.exponent < -rat_exponent_limit {
        ret parse_error { input = text, expected = "a rat", cause = parse_cause::out_of_range };
    }
    digits = exact_digits(number.whole + number.fraction);
    power = number.exponent - len(number.fraction);
    if power >= 0 { digits * ten_to_the(power) } else { digits / ten_to_the(-power) }
};

exact_fraction = fn(digits str, text str) rat | parse_error {
    bar = decimal::skip_digits(digits, 0);
    has_bar = bar > 0 and bar + 1 < len(digits) and (digits[bar] == '/' or digits[bar] == ':');
    if not has_bar or decimal::skip_digits(digits, bar + 1) < len(digits) {
        ret malformed(text, "a number");
    }
    denominator = exact_digits(digits[(bar + 1)..]);
    if denominator == 0 {
        ret parse_error { input = text, expected = "a rat", cause = parse_cause::zero_denominator };
    }
    exact_digits(digits[..<bar]) / denominator
};

// Working by halves lets long numbers gain from fast multiplication.
exact_digits = fn(digits str) rat {
    if len(digits) <= 18 {
        small = for value = 0 i64; digit .. digits { value * 10 + (digit - '0') };
        ret small;
    }
    half = len(digits) / 2;
    exact_digits(digits[..<half]) * ten_to_the(len(digits) - half) + exact_digits(digits[half..])
};

ten_to_the = fn(power i64) rat {
    if power == 0 {
        ret 1;
    }
    root = ten_to_the(power / 2);
    if power % 2 == 0 { root * root } else { root * root * 10 }
};
