// flags: --overflow=panic
use io;
use text;

show = fn(numerals []str) unit & io {
    io::putfl("{}", for numeral .. numerals { text::parse_f64(numeral) });
};

at_compile_time = [text::parse_f64("2.2250738585072011e-308")!, text::parse_f64("1e23")!];

pub main = fn() unit & io {
    show(["7", "-0", ".5", "+5.", "1E3", "0.1", "1e-05"]);
    // out: [7.0, -0.0, 0.5, 5.0, 1000.0, 0.1, 1e-05]
    show(["inf", "-Infinity", "NaN"]); // out: [inf, -inf, nan]
    show(["1e99999999999999999999", "1e-99999999999999999999", "0e999"]); // out: [inf, 0.0, 0.0]
    show(["1.7976931348623158e308", "1.7976931348623159e308"]);
    // out: [1.7976931348623157e+308, inf]
    show(["2.4703282292062327e-324", "2.4703282292062328e-324"]); // out: [0.0, 5e-324]
    show(["9007199254740993", "9007199254740995"]); // out: [9007199254740992.0, 9007199254740996.0]
    zeros = text::repeat("0", 5000);
    show(["9007199254740993." + zeros + "1"]); // out: [9007199254740994.0]
    show(["0." + zeros + "25e5001", "25" + zeros + "e-5001"]); // out: [2.5, 2.5]
    io::putfl("{}", at_compile_time); // out: [2.225073858507201e-308, 1e+23]

    for bad .. ["", "-", ".", "e5", "1e", "1e+", "1.2.3", "--1", " 1", "1 ", "0x1", "infi", "1e5x"] {
        assert(text::parse_f64(bad) is text::parse_error, bad);
    }
    show(["1,5"]); // out: ["1,5" is not a number]
};
