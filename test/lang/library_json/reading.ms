use dict;
use io;
use json;

at_compile_time = json::parse("{\"sizes\": [1, 2.5]}")!;

pub main = fn() unit & io {
    io::putfl("{}", json::parse("\u{feff} [1, -2.5e1, \"a\", [], null]\r\n"));
    // out: [1, -25.0, "a", [], null]
    io::putfl("{}", json::parse("[9223372036854775807, -9223372036854775808]"));
    // out: [9223372036854775807, -9223372036854775808]
    io::putfl("{}", json::parse("[9223372036854775808, 1.0, 1E2, -0, 0]"));
    // out: [9.223372036854776e+18, 1.0, 100.0, -0.0, 0]
    assert(json::parse("true")! == true and json::parse("false")! is json::boolean);
    assert(json::parse("\"\\\"\\\\\\/\\b\\f\\n\\r\\t\\u0000\"")! == "\"\\/\b\x0c\n\r\t\0");
    io::putfl("{}", json::parse("\"é\\u00E9 \\ud83d\\ude00\"")); // out: éé 😀

    repeated = json::parse("{\"b\": 1, \"a\": 2, \"b\": 3}")!;
    if repeated is json::object {
        io::putfl("{}", dict::pairs(repeated)); // out: [("b", 3), ("a", 2)]
    }
    io::putl(json::compact(at_compile_time)); // out: {"sizes":[1,2.5]}
};
