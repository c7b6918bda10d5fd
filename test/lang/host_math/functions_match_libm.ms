// flags: --overflow=panic
// Each function may be as many floats away from libm's result as its row says. One step is what two
// good roundings can differ by, and more makes room for the error that glibc documents for itself.
// Zeros, infinities and NaN must match exactly.
use bits;
use io;
use math;
use random;
use rt;

sqrt = extern fn(x f64) f64 & rt;
floor = extern fn(x f64) f64 & rt;
ceil = extern fn(x f64) f64 & rt;
trunc = extern fn(x f64) f64 & rt;
round = extern fn(x f64) f64 & rt;
rint = extern fn(x f64) f64 & rt;
cbrt = extern fn(x f64) f64 & rt;
exp = extern fn(x f64) f64 & rt;
exp2 = extern fn(x f64) f64 & rt;
expm1 = extern fn(x f64) f64 & rt;
log = extern fn(x f64) f64 & rt;
log2 = extern fn(x f64) f64 & rt;
log10 = extern fn(x f64) f64 & rt;
log1p = extern fn(x f64) f64 & rt;
sin = extern fn(x f64) f64 & rt;
cos = extern fn(x f64) f64 & rt;
tan = extern fn(x f64) f64 & rt;
asin = extern fn(x f64) f64 & rt;
acos = extern fn(x f64) f64 & rt;
atan = extern fn(x f64) f64 & rt;
sinh = extern fn(x f64) f64 & rt;
cosh = extern fn(x f64) f64 & rt;
tanh = extern fn(x f64) f64 & rt;
asinh = extern fn(x f64) f64 & rt;
acosh = extern fn(x f64) f64 & rt;
atanh = extern fn(x f64) f64 & rt;
pow = extern fn(x f64, y f64) f64 & rt;
atan2 = extern fn(x f64, y f64) f64 & rt;
hypot = extern fn(x f64, y f64) f64 & rt;
ldexp = extern fn(x f64, n i32) f64 & rt;

unary = type (str, fn(f64) f64, fn(f64) f64 & rt, i64);
binary = type (str, fn(f64, f64) f64, fn(f64, f64) f64 & rt, i64);

edges = with_negatives([
    0, 1:2, 1, 3:2, 2, 3, 710, 745, 1024, 1 << 52, (1 << 53) - 1, 1 + math::epsilon,
    1 - math::epsilon / 2, math::pi, math::ldexp(1, -1074), math::ldexp(1, -1022), math::f64_max,
    math::infinity, math::nan,
]);

with_negatives = fn(sizes []f64) []f64 {
    sizes + for size .. sizes { -size }
};

argument = fn(source &random::generator) f64 {
    signed = random::uniform(&source, -1, 1);
    match random::below(&source, 6) {
        0 => bits::to_f64(random::word(&source))
        1 => signed
        2 => signed * 750
        3 => math::ldexp(signed, random::between(&source, -60, 60))
        4 => 1 + math::ldexp(signed, -random::below(&source, 53))
        _ => math::round(math::ldexp(signed, random::below(&source, 30))) * math::pi / 2
    }
};

agree = fn(ours f64, theirs f64, steps i64) u8 {
    low = math::min(bits::from_f64(ours), bits::from_f64(theirs));
    high = math::max(bits::from_f64(ours), bits::from_f64(theirs));
    high - low <= if theirs == 0 or not math::is_finite(theirs) { 0 } else { steps }
};

check_unary = fn(row unary, arguments []f64) unit & io & rt {
    name, ours, theirs, steps = row;
    for x .. arguments {
        if not agree(ours(x), theirs(x), steps) {
            io::putfl("{}({}) is {}, not {}", name, x, ours(x), theirs(x));
        }
    }
};

check_binary = fn(row binary, pairs [](f64, f64)) unit & io & rt {
    name, ours, theirs, steps = row;
    for pair .. pairs {
        x, y = pair;
        if not agree(ours(x, y), theirs(x, y), steps) {
            io::putfl("{}{} is {}, not {}", name, pair, ours(x, y), theirs(x, y));
        }
    }
};

pub main = fn() unit & io & rt {
    source = random::new(3);
    arguments = edges + for _ .. 0..<10000 { argument(&source) };
    unaries []unary = [
        ("sqrt", math::sqrt, sqrt, 0),
        ("floor", math::floor, floor, 0),
        ("ceil", math::ceil, ceil, 0),
        ("trunc", math::trunc, trunc, 0),
        ("round", math::round, round, 0),
        ("round_even", math::round_even, rint, 0),
        ("cbrt", math::cbrt, cbrt, 4),
        ("exp", math::exp, exp, 1),
        ("exp2", math::exp2, exp2, 1),
        ("expm1", math::expm1, expm1, 1),
        ("log", math::log, log, 1),
        ("log2", math::log2, log2, 1),
        ("log10", math::log10, log10, 2),
        ("log1p", math::log1p, log1p, 1),
        ("sin", math::sin, sin, 1),
        ("cos", math::cos, cos, 1),
        ("tan", math::tan, tan, 1),
        ("asin", math::asin, asin, 1),
        ("acos", math::acos, acos, 1),
        ("atan", math::atan, atan, 1),
        ("sinh", math::sinh, sinh, 2),
        ("cosh", math::cosh, cosh, 2),
        ("tanh", math::tanh, tanh, 2),
        ("asinh", math::asinh, asinh, 2),
        ("acosh", math::acosh, acosh, 2),
        ("atanh", math::atanh, atanh, 2),
    ];
    for row .. unaries { check_unary(row, arguments); }

    pairs = for x .. arguments { (x, argument(&source)) };
    for x .. arguments {
        // This power spreads the results over the whole range of floats.
        &pairs += [(x, random::uniform(&source, -745, 710) / math::log(x))];
        n = random::between(&source, -2200, 2200);
        assert(agree(math::ldexp(x, n), ldexp(x, n i32), 0));
    }
    for x .. edges {
        &pairs += for y .. edges { (x, y) };
    }
    binaries []binary = [
        ("pow", math::pow, pow, 1),
        ("atan2", math::atan2, atan2, 1),
        ("hypot", math::hypot, hypot, 1),
    ];
    for row .. binaries { check_binary(row, pairs); }
    io::putfl("{} {}", len(arguments), len(pairs)); // out: 10038 21520
};
