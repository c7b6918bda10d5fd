// Makes random values, each with one of the many ways to spell it.
use bits;
use json;
use random;
use text;

spelled = type (json::value, str);

characters [](str, str) = [
    ("a", "a"), ("a", "\\u0061"), ("/", "/"), ("/", "\\/"), ("\"", "\\\""), ("\\", "\\\\"),
    ("\n", "\\n"), ("\0", "\\u0000"), ("é", "é"), ("é", "\\u00E9"), ("😀", "😀"),
    ("😀", "\\ud83d\\uDE00"), ("\u{10ffff}", "\\udbff\\udfff"),
];

scalars []spelled = [
    (json::null, "null"), (true, "true"), (false, "false"), (0 i64, "0"), (1500 f64, "1.5E+3"),
];

pub any = fn(source &random::generator, depth i64) spelled {
    value, spelling = match random::below(&source, if depth > 0 { 8 } else { 4 }) {
        0 => random::choice(&source, scalars)
        1 => number(random::word(&source) i64 >> random::below(&source, 64))
        2 => number(bits::to_f64(random::word(&source) & ~(1 << 52)))
        3 => text_value(&source)
        4 | 5 => array(&source, depth - 1)
        _ => object(&source, depth - 1)
    };
    (value, space(&source) + spelling + space(&source))
};

space = fn(source &random::generator) str {
    random::choice(&source, ["", "", " ", "\t", "\r\n"])
};

number = fn[T](value T) spelled {
    (value, text::format("{}", value))
};

string = fn(source &random::generator) (str, str) {
    content, spelling = for content, spelling = "", ""; _ .. 0..<random::below(&source, 4) {
        character = random::choice(&source, characters);
        (content + character.0, spelling + character.1)
    };
    (content, "\"" + spelling + "\"")
};

text_value = fn(source &random::generator) spelled {
    content, spelling = string(&source);
    (content, spelling)
};

array = fn(source &random::generator, depth i64) spelled {
    items = for _ .. 0..<random::below(&source, 4) { any(&source, depth) };
    values = for item .. items { item.0 };
    (values, "[" + space(&source) + text::join(for item .. items { item.1 }, ",") + "]")
};

object = fn(source &random::generator, depth i64) spelled {
    members [](str, json::value) = [];
    spellings = for _ .. 0..<random::below(&source, 4) {
        key = string(&source);
        item = any(&source, depth);
        &members += [(key.0, item.0)];
        space(&source) + key.1 + space(&source) + ":" + item.1
    };
    (json::object_of(members), "{" + text::join(spellings, ",") + space(&source) + "}")
};
