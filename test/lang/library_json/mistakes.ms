use io;
use json;

show = fn(source str) unit & io {
    io::putfl("{}", json::parse(source));
};

pub main = fn() unit & io {
    show(""); // out: line 1, column 1: expected a value, but found the end of the text
    show("[\n \"é\", True]"); // out: line 2, column 7: expected a value, but found `True`
    show("nul"); // out: line 1, column 1: expected a value, but found `nul`
    show("1 2"); // out: line 1, column 3: expected the end of the text, but found `2`
    show("[1 2]"); // out: line 1, column 4: expected `,` or `]`, but found `2`
    show("[1,\n]"); // out: line 1, column 3: a `,` cannot come just before `]`
    show("{'a': 1}"); // out: line 1, column 2: expected a key in double quotes, but found `'`
    show("{\"a\" 1}"); // out: line 1, column 6: expected `:`, but found `1`
    show("{\"a\": 1]"); // out: line 1, column 8: expected `,` or `}`, but found `]`
    show("\u{feff}\u{a0}1"); // out: line 1, column 1: expected a value, but found U+00A0
    show("-01"); // out: line 1, column 2: a number cannot have a leading zero
    show("1. "); // out: line 1, column 3: expected a digit, but found a space
    show("1e+"); // out: line 1, column 4: expected a digit, but found the end of the text
    show("+1"); // out: line 1, column 1: expected a value, but found `+`
    show("[1e999]"); // out: line 1, column 2: the number is too large
    show("[\"a\n\"]"); // out: line 1, column 2: the string does not end on its line
    show("\"a\tb\""); // out: line 1, column 3: U+0009 needs an escape here
    show("\"a\xc0\x80\""); // out: line 1, column 3: the byte 0xc0 is not valid UTF-8
    show("\"\\x\""); // out: line 1, column 3: expected one of `"\/bfnrtu` after `\`, but found `x`
    show("\"\\u12\""); // out: line 1, column 6: expected a hexadecimal digit, but found `"`
    show("\"\\ud83d\\u0041\""); // out: line 1, column 2: `\ud83d` is only half of a surrogate pair
    show("\"\\ude00\""); // out: line 1, column 2: `\ude00` is only half of a surrogate pair

    if fault = json::parse("\n\"é\"x"); fault is json::error {
        io::putfl("{} {} {}", fault.line, fault.column, fault.offset); // out: 2 4 5
    }
};
