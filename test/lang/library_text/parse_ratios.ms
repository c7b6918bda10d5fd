use io;
use text;

show = fn(numerals []str) unit & io {
    io::putfl("{}", for numeral .. numerals { text::parse_rat(numeral) });
};

pub main = fn() unit & io {
    show(["-7", "1/3", "-2:6", "0.25", "+.5", "1e-3", "1.5e2"]);
    // out: [-7, 1/3, -1/3, 1/4, 1/2, 1/1000, 150]
    show(["1234567890123456789012345678901234567891/10"]);
    // out: [1234567890123456789012345678901234567891/10]
    show(["1/0"]); // out: ["1/0" has a denominator of zero]
    show([text::format("1e{}", text::rat_exponent_limit + 1)]);
    // out: ["1e100001" is out of range for a rat]
    assert(text::parse_rat(text::format("1e{}", text::rat_exponent_limit)) is rat);
    for bad .. ["", "-", "/", "1/", "/2", "1/-2", "1/2/3", "1.5/2", "inf", "1 / 2"] {
        assert(text::parse_rat(bad) is text::parse_error, bad);
    }
};
