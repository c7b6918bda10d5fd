// Reads and writes JSON, by RFC 8259.
//
// A `value` is a plain union, so `match` takes it apart and `==` compares it. Reading is strict: no
// comments, trailing commas, lone surrogates or bytes that are not UTF-8.

use dict;
use internal::decimal;
use math;
use rt;
use text;
use utf8;

/// JSON's `null`. It is not `unit`, so that a lookup can tell it from a missing key.
pub null = rec {};

/// `true` or `false`, which are `u8`s in Moss. Any other `u8` counts as a number.
pub boolean = type u8;

/// The items of a JSON array.
pub array = type []value;

/// The members of a JSON object, in the order that they were written.
pub object = type dict::table[str, value];

/// Any JSON value. A number is an `i64` if it is written as an integer and fits, else an `f64`.
pub value = union null | u8 | i64 | f64 | str | []value | dict::table[str, value];

/// Where text stops being JSON, and why. `line` and `column` count from 1, the column in code
/// points, and `offset` counts bytes from 0. It prints as
/// `line 3, column 9: the number is too large`.
pub error = !rec { line i64, column i64, offset i64, message str };

show_error = fn(fault error) str {
    text::format("line {}, column {}: {}", fault.line, fault.column, fault.message)
};

/// The most arrays and objects that `parse` lets a value be inside.
pub nesting_limit = 512 i64;

/// Reads one value, which must be all of `source` but for white space and a byte-order mark. A
/// repeated key keeps its first place and takes its last value. A number too large for an `f64` is
/// an error, and `-0` is a float.
pub parse = fn(source str) value | error {
    at = len(source) - len(text::trim_prefix(source, byte_order_mark));
    open = pending {};
    result = match read_value(source, &at, &open, 0) {
        item value => item
        fault error => ret blame_encoding(source, fault)
    };
    skip_space(source, &at);
    if at == len(source) { ret result; }
    blame_encoding(source, unexpected(source, at, "the end of the text"))
};

/// Writes a value with no white space. As JSON cannot spell them, an infinity or NaN becomes
/// `null`, and a byte that is not UTF-8 becomes U+FFFD. A `u8` above 1 reads back as an `i64`, and
/// all else within `nesting_limit` reads back equal.
pub compact = fn(item value) str {
    pretty(item, "")
};

/// Writes a value with each item and member on a line of its own, behind an `indent` for each
/// level. An empty `indent` gives what `compact` does. There is no newline at the end.
pub pretty = fn(item value, indent str = "  ") str {
    out = "";
    write_value(&out, item, indent, 0);
    out
};

/// Gives the member of an object, or `_` if it is missing or `holder` is no object. Lookups chain:
/// `json::get(json::at(json::get(shop, "items"), 0), "price")`.
pub get = fn(holder value | unit, key str) value | unit {
    if holder is object { dict::get(holder, key) } else { _ }
};

/// Gives the item of an array, or `_` if it is missing or `holder` is no array.
pub at = fn(holder value | unit, index i64) value | unit {
    if holder is array and index >= 0 and index < len(holder) { holder[index] } else { _ }
};

/// Gives a number of either kind as a float, or `_` for anything else.
pub to_f64 = fn(item value | unit) f64 | unit {
    match item {
        u8 if item > 1 => item f64
        i64 => item f64
        f64 => item
        _ => _
    }
};

/// Makes an object of these members: `json::object_of([("name", "Ada"), ("born", 1815 i64)])`.
pub object_of = fn(members [](str, value)) value {
    dict::from_pairs(members)
};

// Reading. Each function starts at `at` and leaves it just after what it has read.

byte_order_mark = "\u{feff}";

// The letters that may follow a backslash, and the bytes that they stand for.
escape_letters = "\"\\/bfnrt";
escaped_bytes = "\"\\/\b\x0c\n\r\t";

// What has been read of the arrays and objects that are still open, innermost last. Each then gets
// one allocation of just its size.
pending = rec { items []value, members [](str, value) };

read_value = fn(source str, at &i64, open &pending, depth i64) value | error {
    skip_space(source, &at);
    match peek(source, at) {
        '"' => read_string(source, &at)
        '-' | '0'..='9' => read_number(source, &at)
        '[' | '{' if depth == nesting_limit => {
            fault_at(source, at, text::format("the nesting is deeper than {} levels", depth))
        }
        '[' => read_array(source, &at, &open, depth + 1)
        '{' => read_object(source, &at, &open, depth + 1)
        't' => read_word(source, &at, "true", true)
        'f' => read_word(source, &at, "false", false)
        'n' => read_word(source, &at, "null", null)
        _ => unexpected(source, at, "a value")
    }
};

read_word = fn(source str, at &i64, word str, meaning value) value | error {
    if not text::starts_with(source[at..], word) {
        ret unexpected(source, at, "a value");
    }
    &at += len(word);
    meaning
};

read_array = fn(source str, at &i64, open &pending, depth i64) value | error {
    first = len(open.items);
    &at += 1;
    while more = not take(source, &at, ']'); more {
        item = read_value(source, &at, &open, depth)?;
        &open.items += [item];
        &more = read_separator(source, &at, ']')?;
    }
    split_off(&open.items, first, null)
};

read_object = fn(source str, at &i64, open &pending, depth i64) value | error {
    first = len(open.members);
    &at += 1;
    while more = not take(source, &at, '}'); more {
        if peek(source, at) != '"' {
            ret unexpected(source, at, "a key in double quotes");
        }
        key = read_string(source, &at)?;
        if not take(source, &at, ':') {
            ret unexpected(source, at, "`:`");
        }
        item = read_value(source, &at, &open, depth)?;
        &open.members += [(key, item)];
        &more = read_separator(source, &at, '}')?;
    }
    dict::from_pairs(split_off[(str, value)](&open.members, first, ("", null)))
};

// Moves the items from `first` on to a list of their own. Leaving `blank` behind spares their
// counts.
split_off = fn[T](stack &[]T, first i64, blank T) []T {
    if first == len(stack) { ret []; }
    // A long list is worth no copy, which would double its memory for a moment.
    if first == 0 and len(stack) > 1000 {
        whole = stack;
        &stack = [];
        ret whole;
    }
    taken = for at .. first..<len(stack) {
        item = stack[at];
        &stack[at] = blank;
        item
    };
    &stack = stack[..<first];
    taken
};

// Says whether another item follows.
read_separator = fn(source str, at &i64, closer u8) u8 | error {
    rt::prefer_in_line();
    if take(source, &at, closer) {
        ret false;
    }
    comma = at;
    if take(source, &at, ',') and not take(source, &at, closer) {
        ret true;
    }
    bad_separator(source, comma, closer)
};

bad_separator = fn(source str, at i64, closer u8) error {
    rt::keep_out_of_line();
    if peek(source, at) != ',' {
        ret unexpected(source, at, text::format("`,` or `{:c}`", closer));
    }
    fault_at(source, at, text::format("a `,` cannot come just before `{:c}`", closer))
};

read_number = fn(source str, at &i64) value | error {
    start = at;
    is_negative = source[at] == '-';
    &at += is_negative;
    if peek(source, at) == '0' and text::is_digit(peek(source, at + 1)) {
        ret fault_at(source, at, "a number cannot have a leading zero");
    }
    number = decimal::numeral { whole = read_digits(source, &at)? };
    whole_end = at;
    if peek(source, at) == '.' {
        &at += 1;
        &number.fraction = read_digits(source, &at)?;
    }
    if peek(source, at) | 0x20 == 'e' {
        letter = at;
        &at += if peek(source, at + 1) == '+' or peek(source, at + 1) == '-' { 2 } else { 1 };
        _ = read_digits(source, &at)?;
        &number.exponent = decimal::scan_exponent(source[letter..<at])!;
    }
    if at == whole_end and len(number.whole) <= 19 {
        size = for size = 0 u64; digit .. number.whole { size * 10 + (digit - '0') };
        if not is_negative and size < 1 << 63 { ret size i64; }
        if is_negative and size == 1..=1 << 63 { ret -1 - (size - 1) i64; }
    }
    size = decimal::to_f64(number);
    if size == math::infinity {
        ret fault_at(source, start, "the number is too large");
    }
    if is_negative { -size } else { size }
};

read_digits = fn(source str, at &i64) str | error {
    rt::prefer_in_line();
    start = at;
    &at = decimal::skip_digits(source, at);
    if at == start { unexpected(source, at, "a digit") } else { source[start..<at] }
};

// A string with no escapes is a slice of the source.
read_string = fn(source str, at &i64) str | error {
    rt::prefer_in_line();
    start = at + 1;
    end = skip_plain(source, start);
    if peek(source, end) != '"' { ret decode_string(source, &at); }
    &at = end + 1;
    source[start..<end]
};

decode_string = fn(source str, at &i64) str | error {
    rt::keep_out_of_line();
    opening = at;
    decoded = "";
    &at += 1;
    while true {
        plain = source[at..<skip_plain(source, at)];
        &at += len(plain);
        if at == len(source) or source[at] == '\n' or source[at] == '\r' {
            ret fault_at(source, opening, "the string does not end on its line");
        }
        match source[at] {
            '"' => {
                &at += 1;
                ret decoded + plain;
            }
            '\\' => {
                &decoded += plain;
                utf8::push(&decoded, read_escape(source, &at)?);
            }
            0..<0x20 => ret fault_at(source, at, describe(source, at) + " needs an escape here")
            _ => ret fault_at(source, at, describe(source, at) + " is not valid UTF-8")
        }
    }
};

// Skips the characters that stand for themselves in a string.
skip_plain = fn(source str, at i64) i64 {
    while at < len(source) {
        byte = source[at];
        if byte >= 0x80 {
            size = utf8::decode_at(source, at).1;
            if size == 1 { break; }
            &at += size;
        } else if byte < 0x20 or byte == '"' or byte == '\\' {
            break;
        } else {
            &at += 1;
        }
    }
    at
};

read_escape = fn(source str, at &i64) u32 | error {
    letter = peek(source, at + 1);
    if letter == 'u' {
        ret read_code_point(source, &at);
    }
    &at += 2;
    match text::find_byte(escape_letters, letter) {
        index i64 => escaped_bytes[index]
        _ => unexpected(source, at - 1, "one of `\"\\/bfnrtu` after `\\`")
    }
};

read_code_point = fn(source str, at &i64) u32 | error {
    start = at;
    code = read_code_unit(source, &at)?;
    if utf8::is_encodable(code) {
        ret code;
    }
    if code < 0xdc00 and text::starts_with(source[at..], "\\u") {
        second = read_code_unit(source, &at)?;
        if second == 0xdc00..=0xdfff {
            ret 0x10000 + ((code - 0xd800) << 10 | second - 0xdc00);
        }
    }
    fault_at(source, start, "`" + source[start..<start + 6] + "` is only half of a surrogate pair")
};

read_code_unit = fn(source str, at &i64) u32 | error {
    &at += 6;
    for code = 0 u32; place .. at - 4..<at {
        match text::digit_value(peek(source, place), 16) {
            digit u8 => code * 16 + digit
            _ => ret unexpected(source, place, "a hexadecimal digit")
        }
    }
};

// The end reads as a zero byte, which is wrong wherever the end would be.
peek = fn(source str, at i64) u8 {
    if at < len(source) { source[at] } else { 0 }
};

skip_space = fn(source str, at &i64) unit {
    while true {
        match peek(source, at) {
            ' ' | '\n' | '\t' | '\r' => &at += 1
            _ => break
        }
    }
};

// Skips white space, and then `wanted` if it is there.
take = fn(source str, at &i64, wanted u8) u8 {
    skip_space(source, &at);
    is_there = peek(source, at) == wanted;
    &at += is_there;
    is_there
};

unexpected = fn(source str, at i64, wanted str) error {
    rt::keep_out_of_line();
    fault_at(source, at, "expected " + wanted + ", but found " + describe(source, at))
};

describe = fn(source str, at i64) str {
    if at == len(source) {
        ret "the end of the text";
    }
    code, size = utf8::decode_at(source, at);
    end = at + 1;
    while end - at < 20 and text::is_letter(source[at]) and text::is_letter(peek(source, end)) {
        &end += 1;
    }
    match code {
        0x20 => "a space"
        0x0a | 0x0d => "the end of the line"
        0x21..<0x7f => "`" + source[at..<end] + "`"
        0xfeff => "a byte-order mark (U+FEFF)"
        utf8::replacement if size == 1 => text::format("the byte 0x{:x}", source[at])
        _ => "U+" + text::to_ascii_upper(text::format("{:04x}", code))
    }
};

// JSON starts with ASCII, so a wider encoding shows in its byte-order mark or in zero bytes.
blame_encoding = fn(source str, fault error) error {
    zeros = for zeros = 0 u8; at .. 0..<4 { zeros * 2 + (at < len(source) and source[at] == 0) };
    has_mark = text::starts_with(source, "\xff\xfe") or text::starts_with(source, "\xfe\xff");
    width = match {
        zeros == 0b0111 or zeros == 0b1110 => 32 i64
        text::starts_with(source, "\xff\xfe\0\0") or text::starts_with(source, "\0\0\xfe\xff") => 32
        has_mark or zeros == 0b0101 or zeros == 0b1010 => 16
        _ => ret fault
    };
    fault_at(source, 0, text::format("the text is in UTF-{}, but JSON must be in UTF-8", width))
};

fault_at = fn(source str, at i64, message str) error {
    rt::keep_out_of_line();
    before = text::trim_prefix(source[..<at], byte_order_mark);
    line_start = match text::find_last(before, "\n") {
        newline i64 => newline + 1
        _ => 0
    };
    line = text::count(before, "\n") + 1;
    column = utf8::count(before[line_start..]) + 1;
    error { line = line, column = column, offset = at, message = message }
};

// Writing

write_value = fn(out &str, item value, indent str, depth i64) unit {
    match item {
        null => &out += "null"
        u8 => &out += match item { 0 => "false", 1 => "true", _ => text::format("{}", item) }
        i64 => &out += text::format("{}", item)
        f64 => &out += if math::is_finite(item) { text::format("{}", item) } else { "null" }
        str => write_string(&out, item)
        array => write_array(&out, item, indent, depth)
        object => write_object(&out, item, indent, depth)
    }
};

write_array = fn(out &str, items array, indent str, depth i64) unit {
    &out += "[";
    for index, item .. items {
        write_gap(&out, index > 0, indent, depth + 1);
        write_value(&out, item, indent, depth + 1);
    }
    if len(items) > 0 {
        write_gap(&out, false, indent, depth);
    }
    &out += "]";
};

write_object = fn(out &str, members object, indent str, depth i64) unit {
    &out += "{";
    for index, member .. dict::pairs(members) {
        write_gap(&out, index > 0, indent, depth + 1);
        write_string(&out, member.0);
        &out += if len(indent) > 0 { ": " } else { ":" };
        write_value(&out, member.1, indent, depth + 1);
    }
    if dict::size(members) > 0 {
        write_gap(&out, false, indent, depth);
    }
    &out += "}";
};

write_gap = fn(out &str, has_comma u8, indent str, depth i64) unit {
    if has_comma {
        &out += ",";
    }
    if len(indent) > 0 {
        &out += "\n";
        for _ .. 0..<depth {
            &out += indent;
        }
    }
};

write_string = fn(out &str, content str) unit {
    &out += "\"";
    while at = 0 i64; at < len(content) {
        end = skip_plain(content, at);
        &out += content[at..<end];
        if end < len(content) {
            &out += escape(content[end]);
        }
        &at = end + 1;
    }
    &out += "\"";
};

escape = fn(byte u8) str {
    match text::find_byte(escaped_bytes, byte) {
        index i64 => "\\" + escape_letters[index..=index]
        _ => if byte < 0x20 { text::format("\\u{:04x}", byte) } else { "\u{fffd}" }
    }
};
