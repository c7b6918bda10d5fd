use bits;
use random;
use rt;
use support;
use text;

members = fn(fits fn(u8) u8) str {
    for found = ""; byte .. 0 u8..=255 { if fits(byte) { found + text::from_byte(byte) } }
};

test "bytes" {
    assert(text::is_space(' ') and text::is_digit('7') and text::is_alphanumeric('7'));
    assert(text::is_upper('A') and text::is_lower('a') and text::is_letter('a'));
    assert(members(text::is_space) []u8 == [9, 10, 11, 12, 13, 32]);
    assert(members(text::is_digit) == "0123456789");
    assert(members(text::is_upper) == "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    assert(members(text::is_lower) == "abcdefghijklmnopqrstuvwxyz");
    assert(members(text::is_letter) == members(text::is_upper) + members(text::is_lower));
    assert(members(text::is_alphanumeric) == members(text::is_digit) + members(text::is_letter));
    assert((for byte .. "09aFg/" { text::digit_value(byte, 16) }) == [0, 9, 10, 15, _, _]);
    assert(text::is_ascii("a\x7f") == true);
    assert(text::is_ascii("a\x80") == false);
};

test "floats read back" {
    source = random::new(2);
    for _ .. 0..<20000 {
        x = bits::to_f64(random::word(&source) >> random::below(&source, 16));
        assert(bits::from_f64(text::parse_f64(text::format("{}", x))!) == bits::from_f64(x));
    }
};

test "letter case" {
    assert(text::to_upper("`az{ größe ā ÿ щи 𐐨") == "`AZ{ GRÖßE Ā Ÿ ЩИ 𐐀");
    assert(text::to_lower("@AZ[ ÖL Āā × ΔΩ ЩИ 𐐀") == "@az[ öl āā × δω щи 𐐨");
    assert(text::to_ascii_upper("née") == "NéE");
    assert(text::to_ascii_lower("NÉE") == "nÉe");
    assert(text::to_upper("é\xffa") == "É\xffA");
};

test "lower case that is not one for one" {
    assert(text::to_lower("DİYARBAKIR") == "diyarbakir");
    assert(text::to_lower("ΟΔΥΣΣΕΥΣ, Ο ΣΟΦΟΣ.") == "οδυσσευς, ο σοφος.");
    assert(text::to_lower("Σ Α'Σ ΑΣ'Α Α\xffΣ") == "σ α'ς ασ'α α\xffσ");
};

test "errors show what cannot be seen" {
    shown = fn(input str) str { text::format("{}", text::parse_f64(input)) };
    assert(shown("\u{feff}7") == "\"\\u{feff}7\" is not a number");
    assert(shown("1\u{a0}000é\r") == "\"1\\u{a0}000é\\r\" is not a number");
    for utf16 .. ["\xff\xfe7\0", "\xfe\xff\07", "7\0", "\04\02\0"] {
        assert(text::ends_with(shown(utf16), "the text looks like UTF-16, not UTF-8"));
    }
    assert(not text::contains(shown("42\0"), "UTF-16"));
};

check_floats = fn(numerals []str, expected str) unit {
    assert(support::shown(for numeral .. numerals { text::parse_f64(numeral) }) == expected);
};

at_compile_time = [text::parse_f64("2.2250738585072011e-308")!, text::parse_f64("1e23")!];

test "parse floats" {
    check_floats(["7", "-0", ".5", "+5.", "1E3", "0.1", "1e-05"],
        "[7.0, -0.0, 0.5, 5.0, 1000.0, 0.1, 1e-05]");
    check_floats(["inf", "-Infinity", "NaN"], "[inf, -inf, nan]");
    check_floats(["1e99999999999999999999", "1e-99999999999999999999", "0e999"], "[inf, 0.0, 0.0]");
    check_floats(["1.7976931348623158e308", "1.7976931348623159e308"],
        "[1.7976931348623157e+308, inf]");
    check_floats(["2.4703282292062327e-324", "2.4703282292062328e-324"], "[0.0, 5e-324]");
    check_floats(["9007199254740993", "9007199254740995"],
        "[9007199254740992.0, 9007199254740996.0]");
    zeros = text::repeat("0", 5000);
    check_floats(["9007199254740993." + zeros + "1"], "[9007199254740994.0]");
    check_floats(["0." + zeros + "25e5001", "25" + zeros + "e-5001"], "[2.5, 2.5]");
    assert(support::shown(at_compile_time) == "[2.225073858507201e-308, 1e+23]");

    for bad .. ["", "-", ".", "e5", "1e", "1e+", "1.2.3", "--1", " 1", "1 ", "0x1", "infi", "1e5x"] {
        assert(text::parse_f64(bad) is text::parse_error, bad);
    }
    check_floats(["1,5"], "[\"1,5\" is not a number]");
};

test "parse integers" {
    assert(text::parse_i64("-9223372036854775808") == -9223372036854775808);
    assert(text::parse_i64("+007") == 7);
    assert(text::parse_i64("-0") == 0);
    assert(support::shown(text::parse_i64("9223372036854775808")) ==
        "\"9223372036854775808\" is out of range for an i64");
    assert(support::shown(text::parse_i64("")) == "\"\" is not an integer");
    assert(support::shown(text::parse_i64("-")) == "\"-\" is not an integer");
    assert(support::shown(text::parse_i64(" 1")) == "\" 1\" is not an integer");
    assert(support::shown(text::parse_i64("1_0")) == "\"1_0\" is not an integer");
    assert(not text::parse_i64("-9223372036854775809") is i64);
    assert(text::parse_u64("18446744073709551615") == 18446744073709551615);
    assert(not text::parse_u64("18446744073709551616") is u64);
    assert(not text::parse_u64("184467440737095516150") is u64);
    assert(support::shown(text::parse_u64("-1")) == "\"-1\" is out of range for a u64");
    assert(text::parse_integer[u8]("fF", 16) == 255);
    assert(text::parse_integer[i8]("-128") == -128);
    assert(support::shown(text::parse_integer[i8]("128")) == "\"128\" is out of range for an i8");
    assert(support::shown(text::parse_integer[u8]("12", 2)) ==
        "\"12\" is not an integer in base 2");

    failure = text::parse_i64(text::repeat("é", 1000));
    assert(failure is text::parse_error);
    if failure is text::parse_error {
        assert(failure.cause == text::parse_cause::malformed);
        assert(len(failure.input) == 2000);
        assert(text::format("{}", failure) ==
            "\"" + text::repeat("é", 50) + "...\" is not an integer");
    }
};

check_ratios = fn(numerals []str, expected str) unit {
    assert(support::shown(for numeral .. numerals { text::parse_rat(numeral) }) == expected);
};

test "parse ratios" {
    check_ratios(["-7", "1/3", "-2:6", "0.25", "+.5", "1e-3", "1.5e2"],
        "[-7, 1/3, -1/3, 1/4, 1/2, 1/1000, 150]");
    check_ratios(["1234567890123456789012345678901234567891/10"],
        "[1234567890123456789012345678901234567891/10]");
    check_ratios(["1/0"], "[\"1/0\" has a denominator of zero]");
    check_ratios([text::format("1e{}", text::rat_exponent_limit + 1)],
        "[\"1e100001\" is out of range for a rat]");
    assert(text::parse_rat(text::format("1e{}", text::rat_exponent_limit)) is rat);
    for bad .. ["", "-", "/", "1/", "/2", "1/-2", "1/2/3", "1.5/2", "inf", "1 / 2"] {
        assert(text::parse_rat(bad) is text::parse_error, bad);
    }
};

test "pieces are slices" {
    s = text::repeat(" one, two \n", 1000);
    before = rt::allocations();
    word = text::trim_suffix(text::split_once(text::trim(s), " ")!.0, ",");
    same = text::to_lower(text::replace(s, "three", "3"));
    made = rt::allocations() - before;
    assert(word == "one");
    assert(same == s);
    assert(made == 0);
};

test "reshaping" {
    assert(text::format("{}:{:>3}", 1, "a") == "1:  a");
    assert(text::quote("a\"b\n") == "\"a\\\"b\\n\"");
    assert(text::replace("aaa", "aa", "b") == "ba");
    assert(support::shown(text::replace("né", "", "-")) == "-n-é-");
    assert(text::replace_first("a.b.c", ".", "") + text::replace_first("d", ".", "") == "ab.cd");
    assert((for n .. -1..=3 { text::repeat("ab", n) }) == ["", "", "ab", "abab", "ababab"]);
    assert(text::reverse("añb") == "bña");
    assert([text::pad_start("é", 3), text::pad_start("7", 3, "0")] == ["  é", "007"]);
    assert([text::pad_end("é", 3, "·"), text::pad_end("abc", 2)] == ["é··", "abc"]);
    assert(text::center("ab", 7, "*") == "**ab***");
};

// A search that compared the part at every position would look at 10^12 bytes.

test "search is linear" {
    side = text::repeat("a", 500_000);
    plain = text::repeat(side, 4);
    part = side + "b" + side;
    assert(text::find(plain, part) == _);
    assert(text::find_last(plain, part) == _);
    assert(text::find(plain + part, part) == 2000000);
    assert(text::find_last("x" + part + plain, part) == 1);
};

// Text of two letters, one of them rare, is full of false starts, and so reaches both methods.

letters = fn(source &random::generator, count i64, rarity i64) str {
    bytes = for _ .. 0..<count { if random::below(&source, rarity) == 0 { 'b' } else { 'a' } };
    bytes str
};

check_search = fn(s str, part str, start i64) u8 {
    places = for at .. 0..=len(s) - len(part) { if s[at..<at + len(part)] == part { at } };
    later = for at .. places { if at >= start { at } };
    apart, _ = for count, free = 0, 0; at .. places { if at >= free { (count + 1, at + len(part)) } };
    assert(text::find(s, part) == if places { places[0] });
    assert(text::find_from(s, part, start) == if later { later[0] });
    assert(text::find_last(s, part) == if places { places[len(places) - 1] });
    assert(text::count(s, part) == apart);
    assert(len(text::split(s, part)) == apart + 1);
    assert(text::join(text::split(s, part), part) == s);
    assert(text::replace(s, part, "-") == text::join(text::split(s, part), "-"));
    len(places) > 0
};

test "search matches a model" {
    source = random::new(1);
    hits = for hits = 0 i64; _ .. 0..<3000 {
        s = letters(&source, random::below(&source, 200), 2 + random::below(&source, 80));
        part = letters(&source, 1 + random::below(&source, 30), 2 + random::below(&source, 20));
        hits + check_search(s, part, random::below(&source, 220))
    };
    assert(hits == 500..=2500);
};

test "searching" {
    s = "mississippi";
    assert(text::find(s, "ss") == 2);
    assert(text::find(s, "") == 0);
    assert(text::find(s, "x") == _);
    assert(text::find_from(s, "ss", 3) == 5);
    assert(text::find_from(s, "m", -9) == 0);
    assert(text::find_from(s, "", 11) == 11);
    assert(text::find_from(s, "", 12) == _);
    assert(text::find_last(s, "ss") == 5);
    assert(text::find_last(s, "") == 11);
    assert(text::find_byte(s, 'p') == 8);
    assert(text::find_byte(s, 0) == _);
    assert(text::contains(s, "miss") == true);
    assert(text::contains("miss", s) == false);
    assert(text::count(s, "issi") == 1);
    assert(text::count("né", "") == 3);
    assert(text::count(text::repeat("s", 1000) + s, "s") == 1004);
    assert(text::starts_with(s, "mis") == true);
    assert(text::starts_with("m", "mis") == false);
    assert(text::ends_with(s, "ppi") == true);
    assert(text::ends_with("i", "ppi") == false);
};

test "splitting" {
    assert(text::split(",a,,b", ",") == ["", "a", "", "b"]);
    assert(text::split("", ",") == [""]);
    assert(text::split("né", "") == ["n", "é"]);
    assert(text::split_once("a=b=c", "=") == ("a", "b=c"));
    assert(text::split_last("a=b=c", "=") == ("a=b", "c"));
    assert(text::split_once("a", "=") == _);
    assert(text::split_last("a", "=") == _);
    assert(text::words(" a\t\nbc d") == ["a", "bc", "d"]);
    assert(text::words("  ") == []);
    assert(text::lines("a\r\n\nb\rc\nd") == ["a", "", "b\rc", "d"]);
    assert(text::lines("") == []);
    assert(text::lines("\n") == [""]);
    assert(text::join(["", "a", "b"], ", ") == ", a, b");
    assert(text::join([], ",") == "");
};

test "a long set trims what a short one does" {
    filler = text::repeat("ü", 200);
    middle = text::repeat("a", 300);
    for set .. ["é.", "𐐨", "\x80", "€", "\u{fffd}", "\xff", "\0"] {
        for edge .. ["é.é", "è", "𐐨𐐨", "\x80", "€\x82", "\u{fffd}", "\xff", "\0"] {
            whole = edge + middle + edge;
            assert(text::trim_any(whole, filler + set) == text::trim_any(whole, "ü" + set));
        }
    }
};

test "repeat allocates once" {
    before = rt::allocations();
    copies = text::repeat("abc", 1000);
    assert(rt::allocations() - before <= 1);
    assert(len(copies) == 3000 and text::count(copies, "abc") == 1000);
    assert(text::repeat("", 0x7fff_ffff_ffff_ffff) == "");
};

test "trimming" {
    assert([text::trim("\t a b\r\n"), text::trim("  ")] == ["a b", ""]);
    assert([text::trim_start(" a "), text::trim_end(" a ")] == ["a ", " a"]);
    assert([text::trim_any("«a.b».", ".«»"), text::trim_any("..", ".")] == ["a.b", ""]);
    assert(text::trim_any("éaè", "é") == "aè");
    assert(text::trim_any("𐐨a𐐨𐐨", "𐐨") == "a");
    assert(text::trim_any("a€\x80", "\x80") == "a€");
    assert(text::trim_any("aЀ", "\x80") == "aЀ");
    assert(text::trim_prefix("aab", "a") == "ab");
    assert(text::trim_prefix("aab", "b") == "aab");
    assert(text::trim_suffix("abb", "b") == "ab");
    assert(text::trim_suffix("abb", "a") == "abb");
};
