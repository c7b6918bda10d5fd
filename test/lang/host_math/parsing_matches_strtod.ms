// flags: --overflow=panic
use bits;
use io;
use random;
use rt;
use text;

// A zero `end` is C's null pointer.
strtod = extern fn(numeral str, end u64) f64 & rt;

check = fn(numeral str) unit & rt {
    assert(bits::from_f64(text::parse_f64(numeral)!) == bits::from_f64(strtod(numeral, 0)), numeral);
};

digits = fn(source &random::generator, most i64) str {
    bytes = for _ .. 0..=random::below(&source, most) { '0' + random::below(&source, 10) u8 };
    bytes str
};

// Reads the number half way between two floats, and numbers just above and below it.
check_midpoint = fn(pattern u64) unit & rt {
    midpoint = (bits::to_f64(pattern) rat + bits::to_f64(pattern + 1) rat) / 2;
    exact = text::format("{:.1100}", midpoint);
    check(exact);
    check(exact + "1");
    last = len(text::trim_any("#" + exact, "0.")) - 2;
    check(exact[..<last] + text::from_byte(exact[last] - 1) + text::replace(exact[last + 1..], "0", "9"));
};

pub main = fn() unit & io & rt {
    source = random::new(4);
    for _ .. 0..<20000 {
        reach = random::choice(&source, [25, 350] i64);
        exponent = random::between(&source, -reach, reach);
        check(text::format("{}.{}e{}", digits(&source, 12), digits(&source, 14), exponent));
    }
    for _ .. 0..<300 {
        check_midpoint(random::word(&source) % 0x7fe0_0000_0000_0000 >> random::below(&source, 2) * 11);
    }
    for pattern .. [0, 1, 0xf_ffff_ffff_ffff, 0x3fef_ffff_ffff_ffff, 0x7fef_ffff_ffff_fffe] u64 {
        check_midpoint(pattern);
    }
    io::putl("all agree"); // out: all agree
};
