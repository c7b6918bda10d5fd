// flags: --overflow=panic
use io;
use text;

pub main = fn() unit & io {
    for s .. ["-9223372036854775808", "+007", "-0", "9223372036854775808", "", "-", " 1", "1_0"] {
        io::putfl("{}", text::parse_i64(s));
    }
    // out: -9223372036854775808
    // out: 7
    // out: 0
    // out: "9223372036854775808" is out of range for an i64
    // out: "" is not an integer
    // out: "-" is not an integer
    // out: " 1" is not an integer
    // out: "1_0" is not an integer
    io::putfl("{}", text::parse_i64("-9223372036854775809") is i64); // out: 0
    io::putfl("{}", text::parse_u64("18446744073709551615")); // out: 18446744073709551615
    io::putfl("{}", text::parse_u64("18446744073709551616") is u64); // out: 0
    io::putfl("{}", text::parse_u64("184467440737095516150") is u64); // out: 0
    io::putfl("{}", text::parse_u64("-1")); // out: "-1" is out of range for a u64
    io::putfl("{} {}", text::parse_integer[u8]("fF", 16), text::parse_integer[i8]("-128"));
    // out: 255 -128
    io::putfl("{}", text::parse_integer[i8]("128")); // out: "128" is out of range for an i8
    io::putfl("{}", text::parse_integer[u8]("12", 2)); // out: "12" is not an integer in base 2

    failure = text::parse_i64(text::repeat("é", 1000));
    if failure is text::parse_error {
        io::putfl("{} {}", failure.cause == text::parse_cause::malformed, len(failure.input));
        // out: 1 2000
        assert(text::format("{}", failure) == "\"" + text::repeat("é", 50) + "...\" is not an integer");
    }
};
