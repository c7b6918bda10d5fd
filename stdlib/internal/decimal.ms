// Reads decimal numerals, and rounds them to the nearest float.
//
// Rounding takes the first of three ways that is sure of its answer: one float operation on exact
// operands, a 64-bit estimate that is clear of any midpoint between two floats, or an exact
// comparison with that midpoint.

use internal::natural;
use rt;

/// An unsigned number as it was written: `12.5e3` has the `whole` digits `12`, the `fraction`
/// digits `5` and the `exponent` 3.
pub numeral = rec { whole str, fraction str, exponent i64 };

// The number `bits * 2^exponent`, with the top bit of `bits` set.
estimate = type (u64, i64);

// No string has enough digits to bring an exponent of this size back into range.
exponent_limit = 100_000_000_000_000_000 i64;

// A midpoint between floats has at most 768 significant digits, so later ones only break a tie.
deciding_digits = 800 i64;

// The most that an estimate falls short by, in units of its last bit. Dropped digits cost under 19,
// the table under 2, and each of the two products under 4.
estimate_error = 32 u64;

infinity_bits = 0x7ff0_0000_0000_0000 u64;

/// Reads digits with an optional point and exponent, or gives `_` unless that is all of `text`.
pub scan = fn(text str) numeral | unit {
    point = skip_digits(text, 0);
    start = if point < len(text) and text[point] == '.' { point + 1 } else { point };
    end = skip_digits(text, start);
    if point == 0 and end == start {
        ret _;
    }
    exponent = if end == len(text) { 0 } else { scan_exponent(text[end..])? };
    numeral { whole = text[..<point], fraction = text[start..<end], exponent = exponent }
};

/// Gives the position of the first byte from `start` on that is not a digit.
pub skip_digits = fn(text str, start i64) i64 {
    while start < len(text) and text[start] == '0'..='9' {
        &start += 1;
    }
    start
};

/// Gives the float nearest to a numeral, ties to even, or infinity if it is too large for any.
pub to_f64 = fn(number numeral) f64 {
    leading = 0 u64;
    dropped = gather(&leading, number.whole) + gather(&leading, number.fraction);
    power = number.exponent - len(number.fraction) + dropped;
    match {
        leading == 0 or power < -343 => 0
        power > 308 => rt::f64_from_bits(infinity_bits)
        leading <= 1 << 53 and power == 0..=22 => leading f64 * exact_tens[power]
        leading <= 1 << 53 and power == -22..<0 => leading f64 / exact_tens[-power]
        _ => rt::f64_from_bits(rounded(number, estimate_of(leading, power)))
    }
};

/// Reads `e` or `E`, an optional sign and digits, or gives `_` unless that is all of `text`.
pub scan_exponent = fn(text str) i64 | unit {
    if len(text) < 2 or text[0] | 0x20 != 'e' {
        ret _;
    }
    digits = if text[1] == '-' or text[1] == '+' { text[2..] } else { text[1..] };
    if len(digits) == 0 or skip_digits(digits, 0) < len(digits) {
        ret _;
    }
    size = for size = 0 i64; digit .. digits {
        if size < exponent_limit { size * 10 + (digit - '0') }
    };
    if text[1] == '-' { -size } else { size }
};

// Adds digits to `leading` until it has 19, and counts those left over.
gather = fn(leading &u64, digits str) i64 {
    for at, digit .. digits {
        if leading >= 1_000_000_000_000_000_000 {
            ret len(digits) - at;
        }
        &leading = leading * 10 + (digit - '0');
    }
    0
};

// Gives `leading * 10^power`, never too high.
estimate_of = fn(leading u64, power i64) estimate {
    index = power + 13 * 27;
    fives = product(large_fives[index / 27], normalized(small_fives[index % 27], 0));
    product(fives, normalized(leading, power))
};

normalized = fn(bits u64, exponent i64) estimate {
    zeros = rt::leading_zeros(bits);
    (bits << zeros, exponent - zeros)
};

product = fn(left estimate, right estimate) estimate {
    normalized(rt::multiply_high(left.0, right.0), left.1 + right.1 + 64)
};

// Gives the bits of the float nearest to `number`.
rounded = fn(number numeral, near estimate) u64 {
    bits, exponent = near;
    last_place = if exponent + 11 < -1074 { -1074 } else { exponent + 11 };
    if last_place > 971 {
        ret infinity_bits;
    }
    // The spare bit on top lets a number that is just under half of the least float round up.
    spare = last_place - exponent - 1;
    if spare > 64 {
        ret 0;
    }
    below = bits >> 1 >> spare;
    rest = (bits >> 1) - (below << spare);
    half = 1 u64 << (spare - 1);
    rounds_up = match {
        rest > half => true
        half - rest > estimate_error / 2 => false
        _ => passes_midpoint(number, below, last_place)
    };
    // A carry out of the significand lands in the exponent, as it should.
    ((last_place + 1074) u64 << 52) + below + rounds_up
};

// Says whether `number` rounds up from `below * 2^last_place`.
passes_midpoint = fn(number numeral, below u64, last_place i64) u8 {
    value, power = significant_digits(number);
    midpoint = natural::of(2 * below + 1);
    if power >= 0 {
        natural::multiply_by_power(&value, 5, power);
    } else {
        natural::multiply_by_power(&midpoint, 5, -power);
    }
    twos = power - (last_place - 1);
    if twos >= 0 {
        natural::multiply_by_power(&value, 2, twos);
    } else {
        natural::multiply_by_power(&midpoint, 2, -twos);
    }
    if value == midpoint { below & 1 == 1 } else { natural::is_less(midpoint, value) }
};

// Gives an integer and a power of ten whose product rounds as `number` does.
significant_digits = fn(number numeral) ([]u64, i64) {
    value = natural::of(0);
    power = number.exponent + len(number.whole);
    taken = 0 i64;
    for digit .. number.whole + number.fraction {
        if taken < deciding_digits {
            natural::multiply_add(&value, 10, digit - '0');
            &power -= 1;
            &taken += len(value) > 0;
        } else if digit != '0' {
            natural::multiply_add(&value, 10, 1);
            ret (value, power - 1);
        }
    }
    (value, power)
};

powers = fn[T](base T, count i64) []T {
    power T = 1;
    for exponent .. 0..<count {
        if exponent > 0 {
            &power *= base;
        }
        power
    }
};

exact_tens = powers[f64](10, 23);

small_fives = powers[u64](5, 27);

// 5^(27 n) for n from -13 to 11, rounded down.
large_fives []estimate = [
    (0x8049a4ac0c5811ae, -878), (0xcf42894a5dce35ea, -816), (0xa76c582338ed2621, -753),
    (0x873e4f75e2224e68, -690), (0xda7f5bf590966848, -628), (0xb080392cc4349dec, -565),
    (0x8e938662882af53e, -502), (0xe65829b3046b0afa, -440), (0xba121a4650e4ddeb, -377),
    (0x964e858c91ba2655, -314), (0xf2d56790ab41c2a2, -252), (0xc428d05aa4751e4c, -189),
    (0x9e74d1b791e07e48, -126), (0x8000000000000000, -63), (0xcecb8f27f4200f3a, -1),
    (0xa70c3c40a64e6c51, 62), (0x86f0ac99b4e8dafd, 125), (0xda01ee641a708de9, 187),
    (0xb01ae745b101e9e4, 250), (0x8e41ade9fbebc27d, 313), (0xe5d3ef282a242e81, 375),
    (0xb9a74a0637ce2ee1, 438), (0x95f83d0a1fb69cd9, 501), (0xf24a01a73cf2dccf, 563),
    (0xc3b8358109e84f07, 626),
];
