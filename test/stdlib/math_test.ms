use math;
use support;

test "any number type" {
    x = 2 f64;
    small = 2 f32;
    assert(support::shown(math::sqrt(9)) == "3.0");
    assert(support::shown(math::sqrt(1:4)) == "0.5");
    assert(support::shown(math::sqrt(small * 8)) == "4.0");
    assert(math::pow(2, 10) == 1024);
    assert(support::shown(math::pow(x, 10)) == "1024.0");
    assert(math::pow(2:3, -2) == 9:4);
    assert(support::shown(math::pow(x, 1:2)) == "1.4142135623730951");
    assert(support::shown(math::pow(small, 1:2)) == "1.4142135");
    assert(math::pow(2 u8, 7) == 128);
    assert(math::pow(-1, -3) == -1);
    assert(math::pow(0, 0) == 1);
    assert(math::pow(2 rat, 70) == 1180591620717411303424);
    expected f64 = math::pow(2, -1);
    assert(support::shown(expected) == "0.5");

    assert(math::abs(-3) == 3);
    assert(math::abs(3 u8) == 3);
    assert(math::abs(-1:2) == 1:2);
    assert(support::shown(math::abs(-small)) == "2.0");
    assert(math::sign(-3) == -1);
    assert(math::sign(3 u8) == 1);
    assert(math::sign(0) == 0);
    assert(support::shown(math::sign(-x)) == "-1.0");
    assert(math::min(3, -4) == -4);
    assert(support::shown(math::max(x, 5:2)) == "2.5");
    assert(math::min("b", "a") == "a");
    assert(support::shown(math::min(math::nan, x)) == "2.0");
    assert(support::shown(math::max(x, math::nan)) == "2.0");
    assert((for n .. [-5, 5, 15] i64 { math::clamp(n, 0, 9) }) == [0, 5, 9]);
};

narrow = fn(n i64) u8 | math::overflow {
    byte u8 = math::checked_cast(n)?;
    byte
};

test "checked arithmetic" {
    assert(math::checked_add(math::u16_max, 0) == 65535);
    assert(support::shown(math::checked_add(math::u16_max, 1)) == "overflow");
    assert(math::checked_multiply(-256 i16, 128) == -32768);
    assert(support::shown(math::checked_multiply(256 i16, 128)) == "overflow");
    assert(support::shown(math::checked_subtract(0 u32, 1)) == "overflow");
    assert(support::shown(math::checked_divide(math::i32_min, -1)) == "overflow");
    assert(support::shown(math::checked_divide(1, 0)) == "division_by_zero");
    assert(math::checked_pow(-1, math::u64_max) == -1);
    assert(support::shown([narrow(255), narrow(256), narrow(-1)]) == "[255, overflow, overflow]");
};

checked = fn[T](exact rat) T | math::overflow {
    if exact == saturated[T](exact) { exact T } else { math::overflow }
};

saturated = fn[T](exact rat) T {
    math::clamp(exact, math::min_of[T]() rat, math::max_of[T]() rat) T
};

check_pair = fn[T](a T, b T) unit {
    assert(math::checked_add(a, b) == checked[T](a rat + b));
    assert(math::checked_subtract(a, b) == checked[T](a rat - b));
    assert(math::checked_multiply(a, b) == checked[T](a rat * b));
    assert(math::saturating_add(a, b) == saturated[T](a rat + b));
    assert(math::saturating_subtract(a, b) == saturated[T](a rat - b));
    assert(math::saturating_multiply(a, b) == saturated[T](a rat * b));
    if b == 0 {
        assert(math::checked_divide(a, b) is math::division_by_zero);
    } else {
        assert(math::checked_divide(a, b) == checked[T](math::trunc(a rat / b)));
    }
};

check_edges = fn[T]() i64 {
    top = math::max_of[T]() rat;
    centers []rat = [0, top, top / 2, math::isqrt(math::max_of[T]())];
    edges []T = [];
    for center .. centers {
        for step .. -2..=2 {
            &edges += [saturated[T](center + step), saturated[T](step - center)];
        }
    }
    for a .. edges {
        for b .. edges { check_pair(a, b); }
        for y .. [0, 1, 2, 7, 8, 63, 64] u64 {
            assert(math::checked_pow(a, y) == checked[T](math::pow(a rat, y rat)));
        }
        assert(math::checked_cast[u32, T](a) == checked[u32](a));
        assert(math::checked_cast[i8, T](a) == checked[i8](a));
    }
    len(edges)
};

test "checked matches exact arithmetic" {
    assert(check_edges[u8]() + check_edges[i8]() + check_edges[u64]() + check_edges[i64]() == 160);
};

test "constants" {
    assert(support::shown(math::pi) == "3.141592653589793");
    assert(support::shown(math::tau) == "6.283185307179586");
    assert(support::shown(math::e) == "2.718281828459045");
    assert(support::shown(math::epsilon) == "2.220446049250313e-16");
    assert(support::shown(math::f64_max) == "1.7976931348623157e+308");
    assert(support::shown(math::f32_max) == "3.4028235e+38");
    assert(math::i8_min == -128);
    assert(math::i8_max == 127);
    assert(math::u8_max == 255);
    assert(math::i16_min == -32768);
    assert(math::i16_max == 32767);
    assert(math::u16_max == 65535);
    assert(math::i32_min == -2147483648);
    assert(math::i32_max == 2147483647);
    assert(math::u32_max == 4294967295);
    assert(math::i64_min == -9223372036854775808);
    assert(math::i64_max == 9223372036854775807);
    assert(math::u64_max == 18446744073709551615);
    assert(math::min_of[u16]() == 0);
    assert(support::shown(math::min_of[f32]()) == "-3.4028235e+38");
    assert(math::max_of[i16]() == 32767);
};

test "division and roots" {
    pairs [](i64, i64) = [(7, 2), (-7, 2), (7, -2), (-7, -2), (-6, 2)];
    assert((for p .. pairs { math::mod(p.0, p.1) }) == [1, 1, -1, -1, 0]);
    assert((for p .. pairs { math::floor_divide(p.0, p.1) }) == [3, -4, -4, 3, -3]);
    assert(support::shown(math::mod(-1:2 f64, 2)) == "1.5");
    assert(support::shown(math::floor_divide(-1:2 f64, 2)) == "-1.0");
    assert(math::mod(-1:3, 1) == 2:3);
    assert(math::floor_divide(7:2, 1:3) == 10);
    assert(math::gcd(-12, 18) == 6);
    assert(math::gcd(0, 0) == 0);
    assert(math::gcd(1:2, 1:3) == 1:6);
    assert(math::lcm(-4, 6) == 12);
    assert(math::lcm(0, 5) == 0);
    assert(math::lcm(100 u8, 50) == 100);

    assert(math::isqrt(math::u64_max) == 4294967295);
    assert(math::isqrt(math::i8_max) == 11);
    for root .. [1, 2, 94906265, 94906267, 3037000499, 4294967295] u64 {
        assert(math::isqrt(root * root) == root and math::isqrt(root * root - 1) == root - 1);
    }
};

test "float parts" {
    kinds = [1, -math::infinity, math::nan] f64;
    assert((for x .. kinds { math::is_finite(x) }) == [1, 0, 0]);
    assert((for x .. kinds { math::is_infinite(x) }) == [0, 1, 0]);
    assert((for x .. kinds { math::is_nan(x) }) == [0, 0, 1]);
    assert(support::shown(math::copy_sign(2, -(0 f64))) == "-2.0");
    assert(support::shown(math::copy_sign(-2, math::nan)) == "2.0");
    assert(support::shown(math::frexp(-12)) == "(-0.75, 4)");
    assert(support::shown(math::frexp(0)) == "(0.0, 0)");
    assert(support::shown(math::ldexp(1, -1074)) == "5e-324");
    assert(support::shown(math::frexp(math::ldexp(1, -1074))) == "(0.5, -1073)");
    assert(support::shown(math::ldexp(1, math::i64_max)) == "inf");
    assert(support::shown(math::ldexp(-1, math::i64_min)) == "-0.0");
    assert(math::is_close(1:10 f64 + 2:10, 3:10) == true);
    assert(math::is_close(1, 1001:1000) == false);
    assert(math::is_close(math::epsilon, 0) == false);
    assert(math::is_close(math::epsilon, 0, 0, 1:100) == true);
    assert(math::is_close(math::infinity, math::f64_max) == false);
    assert(support::shown(math::radians(180)) == "3.141592653589793");
    assert(support::shown(math::degrees(math::pi / 2)) == "90.0");
};

// Each result is the float nearest to the true value, both at compile time and when the program runs.

values = fn(x f64) [][]f64 {
    [
        [math::sin(x), math::cos(x), math::tan(x)],
        [math::asin(x), math::acos(x), math::atan(x)],
        [math::sinh(x), math::cosh(x), math::tanh(x)],
        [math::asinh(x), math::acosh(1 + x), math::atanh(x)],
        [math::exp(x), math::exp2(x), math::expm1(x)],
        [math::log(x), math::log2(x), math::log10(x), math::log1p(x)],
        [math::cbrt(x), math::hypot(x, 1), math::atan2(x, -1), math::pow(10, x)],
        [math::sin(math::pow(10 f64, 22)), math::cos(math::ldexp(6381956970095103, 797))],
    ]
};

at_compile_time = values(1:2);

test "known values" {
    assert(values(1:2) == at_compile_time);
    nearest = [
        "[0.479425538604203, 0.8775825618903728, 0.5463024898437905]",
        "[0.5235987755982989, 1.0471975511965979, 0.4636476090008061]",
        "[0.5210953054937474, 1.1276259652063807, 0.46211715726000974]",
        "[0.48121182505960347, 0.9624236501192069, 0.5493061443340549]",
        "[1.6487212707001282, 1.4142135623730951, 0.6487212707001282]",
        "[-0.6931471805599453, -1.0, -0.3010299956639812, 0.4054651081081644]",
        "[0.7937005259840998, 1.118033988749895, 2.677945044588987, 3.1622776601683795]",
        "[-0.8522008497671888, -4.687165924254628e-19]",
    ];
    assert((for row .. at_compile_time { support::shown(row) }) == nearest);

    for n .. 0..=18 {
        power = math::pow(10, n) f64;
        assert(math::pow(10, n f64) == power and math::log10(power) == n f64);
        assert(math::cbrt((n * n * n) f64) == n f64);
    }
    for n .. -1074..=1023 {
        assert(math::exp2(n f64) == math::ldexp(1, n) and math::log2(math::ldexp(1, n)) == n f64);
    }
};

check_roundings = fn[T](x T, expected str) unit {
    found = [math::floor(x), math::ceil(x), math::trunc(x), math::round(x), math::round_even(x)];
    assert(support::shown(found) == expected);
};

test "rounding" {
    check_roundings(5:2 f64, "[2.0, 3.0, 2.0, 3.0, 2.0]");
    check_roundings(-7:2 f32, "[-4.0, -3.0, -3.0, -4.0, -4.0]");
    check_roundings(-1:4 f64, "[-1.0, -0.0, -0.0, -0.0, -0.0]");
    check_roundings(1:2 - math::epsilon / 4, "[0.0, 1.0, 0.0, 0.0, 0.0]");
    check_roundings(-math::infinity, "[-inf, -inf, -inf, -inf, -inf]");
    check_roundings(math::nan, "[nan, nan, nan, nan, nan]");
    check_roundings(-5:2, "[-3, -2, -2, -3, -2]");
    check_roundings(7:2, "[3, 4, 3, 4, 4]");
    check_roundings(5:3, "[1, 2, 1, 2, 2]");
    check_roundings(math::i8_min, "[-128, -128, -128, -128, -128]");
    check_roundings(math::u8_max, "[255, 255, 255, 255, 255]");
};
