use dict;
use json;
use json_model;
use json_sample;
use math;
use random;
use rt;
use support;
use text;

test "lookups" {
    shop = json::parse("{\"items\": [{\"price\": 3}, 0.5], \"owner\": null}")!;
    items = json::get(shop, "items");
    price = json::get(json::at(items, 0), "price");
    assert(support::shown(price) == "3");
    assert(json::get(shop, "owner") is json::null);
    assert(json::get(shop, "x") == _);
    assert(json::at(items, -1) == _);
    assert(json::at(items, 2) == _);
    assert(json::at(shop, 0) == _);
    assert(json::get(items, "price") == _);
    assert(json::get(_, "price") == _);
    assert(support::shown(json::to_f64(price)) == "3.0");
    assert(support::shown(json::to_f64(json::at(items, 1))) == "0.5");
    assert(json::to_f64(shop) == _);
};

mutated = fn(source &random::generator, spelling str) str {
    at = random::below(&source, len(spelling));
    byte = text::from_byte(random::choice(&source, "[]{},:\"\\u0d1-+.eE \n\0\xc3\xff" []u8));
    match random::below(&source, 4) {
        0 => spelling[..<at]
        1 => spelling[..<at] + spelling[at + 1..]
        2 => spelling[..<at] + byte + spelling[at..]
        _ => spelling[..<at] + byte + spelling[at + 1..]
    }
};

check_reads_back = fn(value json::value) unit {
    for spelling .. [json::compact(value), json::pretty(value)] {
        assert(json_model::accepts(spelling), spelling);
        assert(json::parse(spelling) == value);
        // Objects are equal in any order, but their spellings are not.
        assert(json::compact(json::parse(spelling)!) == json::compact(value));
    }
};

is_accepted = fn(spelling str) u8 {
    result = json::parse(spelling);
    assert((result is json::value) == json_model::accepts(spelling), spelling);
    match result {
        json::value => check_reads_back(result)
        json::error => assert(result.offset == 0..=len(spelling) and result.column > 0)
    }
    result is json::value
};

test "matches a model" {
    source = random::new(5);
    accepted = 0 i64;
    for _ .. 0..<500 {
        value, spelling = json_sample::any(&source, 3);
        assert(json::parse(spelling) == value);
        check_reads_back(value);
        for _ .. 0..<10 {
            &accepted += is_accepted(mutated(&source, spelling));
        }
    }
    assert(accepted == 500..=2500);
};

check_mistake = fn(source str, message str) unit {
    assert(support::shown(json::parse(source)) == message);
};

test "mistakes" {
    check_mistake("", "line 1, column 1: expected a value, but found the end of the text");
    check_mistake("[\n \"é\", True]", "line 2, column 7: expected a value, but found `True`");
    check_mistake("nul", "line 1, column 1: expected a value, but found `nul`");
    check_mistake("1 2", "line 1, column 3: expected the end of the text, but found `2`");
    check_mistake("[1 2]", "line 1, column 4: expected `,` or `]`, but found `2`");
    check_mistake("[1,\n]", "line 1, column 3: a `,` cannot come just before `]`");
    check_mistake("{'a': 1}", "line 1, column 2: expected a key in double quotes, but found `'`");
    check_mistake("{\"a\" 1}", "line 1, column 6: expected `:`, but found `1`");
    check_mistake("{\"a\": 1]", "line 1, column 8: expected `,` or `}`, but found `]`");
    check_mistake("\u{feff}\u{a0}1", "line 1, column 1: expected a value, but found U+00A0");
    check_mistake("-01", "line 1, column 2: a number cannot have a leading zero");
    check_mistake("1. ", "line 1, column 3: expected a digit, but found a space");
    check_mistake("1e+", "line 1, column 4: expected a digit, but found the end of the text");
    check_mistake("+1", "line 1, column 1: expected a value, but found `+`");
    check_mistake("[1e999]", "line 1, column 2: the number is too large");
    check_mistake("[\"a\n\"]", "line 1, column 2: the string does not end on its line");
    check_mistake("\"a\tb\"", "line 1, column 3: U+0009 needs an escape here");
    check_mistake("\"a\xc0\x80\"", "line 1, column 3: the byte 0xc0 is not valid UTF-8");
    check_mistake("\"\\x\"",
        "line 1, column 3: expected one of `\"\\/bfnrtu` after `\\`, but found `x`");
    check_mistake("\"\\u12\"", "line 1, column 6: expected a hexadecimal digit, but found `\"`");
    check_mistake("\"\\ud83d\\u0041\"",
        "line 1, column 2: `\\ud83d` is only half of a surrogate pair");
    check_mistake("\"\\ude00\"", "line 1, column 2: `\\ude00` is only half of a surrogate pair");

    fault = json::parse("\n\"é\"x");
    assert(fault is json::error);
    if fault is json::error {
        assert(fault.line == 2);
        assert(fault.column == 4);
        assert(fault.offset == 5);
    }
};

test "nesting limit" {
    deepest = text::repeat("[", json::nesting_limit) + text::repeat("]", json::nesting_limit);
    assert(json::compact(json::parse(deepest)!) == deepest);
    assert(support::shown(json::parse("[" + deepest + "]")) ==
        "line 1, column 513: the nesting is deeper than 512 levels");
    assert(support::shown(json::parse(text::repeat("{\"\":", 100_000))) ==
        "line 1, column 2049: the nesting is deeper than 512 levels");
};

at_compile_time = json::parse("{\"sizes\": [1, 2.5]}")!;

test "reading" {
    assert(support::shown(json::parse("\u{feff} [1, -2.5e1, \"a\", [], null]\r\n")) ==
        "[1, -25.0, \"a\", [], null]");
    assert(support::shown(json::parse("[9223372036854775807, -9223372036854775808]")) ==
        "[9223372036854775807, -9223372036854775808]");
    assert(support::shown(json::parse("[9223372036854775808, 1.0, 1E2, -0, 0]")) ==
        "[9.223372036854776e+18, 1.0, 100.0, -0.0, 0]");
    assert(json::parse("true")! == true and json::parse("false")! is json::boolean);
    assert(json::parse("\"\\\"\\\\\\/\\b\\f\\n\\r\\t\\u0000\"")! == "\"\\/\b\x0c\n\r\t\0");
    assert(json::parse("\"é\\u00E9 \\ud83d\\ude00\"") == "éé 😀");

    repeated = json::parse("{\"b\": 1, \"a\": 2, \"b\": 3}")!;
    assert(repeated is json::object);
    if repeated is json::object {
        assert(support::shown(dict::pairs(repeated)) == "[(\"b\", 3), (\"a\", 2)]");
    }
    assert(json::compact(at_compile_time) == "{\"sizes\":[1,2.5]}");
};

test "writing" {
    tags json::array = ["a", true, json::null, 2 f64];
    item = json::object_of([("id", 7 i64), ("tags", tags), ("none", json::object_of([]))]);
    assert(json::compact(item) == "{\"id\":7,\"tags\":[\"a\",true,null,2.0],\"none\":{}}");
    lines = [
        "{",
        "  \"id\": 7,",
        "  \"tags\": [",
        "    \"a\",",
        "    true,",
        "    null,",
        "    2.0",
        "  ],",
        "  \"none\": {}",
        "}",
    ];
    assert(json::pretty(item) == text::join(lines, "\n"));
    assert(json::pretty(tags[..<1], "\t") == "[\n\t\"a\"\n]" and json::pretty(tags[..<0]) == "[]");
    assert(json::compact("\"\\/\n\x01é") == "\"\\\"\\\\/\\n\\u0001é\"");
    assert(json::compact("a\xffb") == "\"a\u{fffd}b\"");
    assert(json::compact(math::nan) == "null");
    assert(json::compact(-math::infinity) == "null");
};

test "a larger u8 is a number" {
    assert(json::compact([0 u8, 1 u8, 2 u8, 255 u8]) == "[false,true,2,255]");
    assert(support::shown(json::to_f64(42 u8)) == "42.0");
    assert(json::to_f64(true) == _);
};

complaint = fn(source str) str {
    match json::parse(source) {
        fault json::error => fault.message
        _ => ""
    }
};

test "names other encodings" {
    for source .. ["\xff\xfe{\0}\0", "\xfe\xff\0{\0}", "{\0}\0", "\0{\0}", "1\02\0"] {
        assert(complaint(source) == "the text is in UTF-16, but JSON must be in UTF-8");
    }
    for source .. ["\xff\xfe\0\01\0\0\0", "\0\0\xfe\xff\0\0\01", "1\0\0\0", "\0\0\01"] {
        assert(complaint(source) == "the text is in UTF-32, but JSON must be in UTF-8");
    }
    assert(complaint("[\u{feff}1]") == "expected a value, but found a byte-order mark (U+FEFF)");
};

test "an array or a small object is one allocation" {
    source = "[" + text::repeat("{\"a\": [1, 2.5, \"x\"], \"b\": {}, \"c\": null},", 100) + "[]]";
    before = rt::allocations();
    root = json::parse(source)!;
    assert(rt::allocations() - before < 2 * 100 + 20);
    assert(json::at(json::get(json::at(root, 99), "a"), 2) == "x");

    long = "[" + text::repeat("1,", 1500) + "2]";
    nested = "{\"a\":" + long + ",\"b\":[0," + long + "]}";
    assert(json::compact(json::parse(nested)!) == nested);
};
