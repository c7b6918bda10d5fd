// The grammar of RFC 8259, rule by rule. Each gives the text that it leaves, or `_` if it fails.
use math;
use text;
use utf8;

rest = union str | unit;

pub accepts = fn(source str) u8 {
    utf8::is_valid(source) and value(source) == ""
};

one_of = fn(s str, choices str) rest {
    if s and text::contains(choices, s[..<1]) { s[1..] }
};

any_of = fn(s str, choices str) str {
    if one_of(s, choices) is str { any_of(s[1..], choices) } else { s }
};

optional = fn(s str, choices str) str {
    if one_of(s, choices) is str { s[1..] } else { s }
};

space = fn(s str) str { any_of(s, " \t\r\n") };

digits = fn(s str) rest { any_of(one_of(s, "0123456789")?, "0123456789") };

value = fn(padded str) rest {
    s = space(padded);
    for word .. ["null", "true", "false"] {
        if text::starts_with(s, word) { ret space(s[len(word)..]); }
    }
    space(match {
        text::starts_with(s, "[") => sequence(space(s[1..]), value, "]")?
        text::starts_with(s, "{") => sequence(space(s[1..]), member, "}")?
        text::starts_with(s, "\"") => string(s)?
        _ => number(s)?
    })
};

sequence = fn(s str, item fn(str) rest, closer str) rest {
    if text::starts_with(s, closer) { ret s[1..]; }
    &s = item(s)?;
    while text::starts_with(s, ",") { &s = item(s[1..])?; }
    one_of(s, closer)
};

member = fn(s str) rest {
    value(one_of(space(string(space(s))?), ":")?)
};

number = fn(all str) rest {
    s = optional(all, "-");
    &s = if text::starts_with(s, "0") { s[1..] } else { digits(s)? };
    if one_of(s, ".") is str { &s = digits(s[1..])?; }
    if one_of(s, "eE") is str { &s = digits(optional(s[1..], "+-"))?; }
    if math::is_finite(text::parse_f64(all[..<len(all) - len(s)])!) { s }
};

string = fn(s str) rest {
    &s = one_of(s, "\"")?;
    while s and s[0] != '"' and s[0] >= 0x20 {
        &s = if s[0] == '\\' { escape(s)? } else { s[1..] };
    }
    one_of(s, "\"")
};

escape = fn(s str) rest {
    if not text::starts_with(s, "\\u") { ret one_of(s[1..], "\"\\/bfnrt"); }
    match code_unit(s)? {
        0xd800..0xdbff => if code_unit(s[6..])? == 0xdc00..0xdfff { s[12..] }
        0xdc00..0xdfff => _
        _ => s[6..]
    }
};

code_unit = fn(s str) u16 | unit {
    hex = one_of(one_of(s, "\\")?, "u")?;
    if len(hex) - len(any_of(hex, "0123456789abcdefABCDEF")) >= 4 {
        text::parse_integer[u16](hex[..<4], 16)!
    }
};
