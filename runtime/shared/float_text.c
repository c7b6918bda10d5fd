// Spells floats: with a fixed precision, or with the fewest digits that read back as the same
// number. The second follows Giulietti's Schubfach method, on exact products instead of a table.
#include "runtime/shared/ieee.h"
#include "runtime/shared/scaled.h"
#include "runtime/shared/shared.h"

// Numbers whose first digit is outside these powers of ten are written with an exponent.
enum { LEAST_PLAIN_POWER = -4, GREATEST_PLAIN_POWER = 15 };

// Base-ten logarithms in fixed point, exact enough for every exponent of a double.
enum { LOG_FRACTION_BITS = 22, LOG_OF_TWO = 1262611, LOG_OF_FOUR_THIRDS = 524031 };

// The number `digits * 10^exponent`.
typedef struct {
    uint64_t digits;
    int exponent;
} Decimal;

// A float and the least and greatest numbers that read back as it, in quarters of a last digit.
typedef struct {
    uint64_t low;
    uint64_t value;
    uint64_t high;
} Interval;

// Picks between the multiples of `step` on each side of the value, if just one of them reads back.
static bool pick_only_neighbour(Interval interval, uint64_t step, uint64_t *digits) {
    uint64_t below = interval.value / (4 * step) * step;
    bool below_fits = 4 * below >= interval.low;
    bool above_fits = 4 * (below + step) <= interval.high;
    *digits = above_fits ? below + step : below;
    return below_fits != above_fits;
}

// The interval is under ten digits wide, so it has at most one number that ends in a zero.
static uint64_t pick_digits(Interval interval) {
    uint64_t below = interval.value / 4;
    uint64_t digits;
    if (below >= 10 && pick_only_neighbour(interval, 10, &digits)) return digits;
    if (pick_only_neighbour(interval, 1, &digits)) return digits;
    uint64_t quarters = interval.value % 4;
    return below + (quarters > 2 || (quarters == 2 && below % 2 == 1));
}

static Decimal shortest_decimal(FloatParts parts, FloatFormat format) {
    // Just below a power of two, floats lie twice as close together.
    bool is_lopsided = parts.significand == (uint64_t)1 << format.fraction_bits &&
                       parts.exponent > float_least_exponent(format);
    int logarithm = (parts.exponent * LOG_OF_TWO) - (is_lopsided ? LOG_OF_FOUR_THIRDS : 0);
    int power = logarithm >> LOG_FRACTION_BITS;

    // Reading rounds ties to even, so the ends of the interval belong only to an even float.
    uint64_t is_odd = parts.significand % 2;
    uint64_t quarters = 4 * parts.significand;
    Interval interval = {
        .low = moss_scaled_to_odd(quarters - 2 + is_lopsided, parts.exponent, -power) + is_odd,
        .value = moss_scaled_to_odd(quarters, parts.exponent, -power),
        .high = moss_scaled_to_odd(quarters + 2, parts.exponent, -power) - is_odd,
    };
    Decimal decimal = {pick_digits(interval), power};
    for (; decimal.digits % 10000 == 0; decimal.digits /= 10000) decimal.exponent += 4;
    for (; decimal.digits % 10 == 0; decimal.digits /= 10) decimal.exponent++;
    return decimal;
}

static size_t exponent_text(char *out, int power) {
    out[0] = 'e';
    out[1] = power < 0 ? '-' : '+';
    return 2 + moss_integer_text(out + 2, (uint64_t)(power < 0 ? -power : power), false, 10, 2);
}

static size_t decimal_text(char *out, Decimal decimal) {
    size_t count = moss_integer_text(out, decimal.digits, false, 10, 1);
    int power = decimal.exponent + (int)count - 1;
    if (power < LEAST_PLAIN_POWER || power > GREATEST_PLAIN_POWER) {
        size_t length = moss_point_text(out, count, count - 1);
        return length + exponent_text(out + length, power);
    }
    for (; decimal.exponent >= 0; decimal.exponent--) out[count++] = '0';
    return moss_point_text(out, count, (size_t)-decimal.exponent);
}

static size_t fixed_text(char *out, FloatParts parts, int32_t precision) {
    Scaled scaled;
    moss_scaled_round(&scaled, parts.significand, parts.exponent, precision);
    return moss_point_text(out, moss_scaled_text(out, &scaled), (size_t)precision);
}

static size_t magnitude_text(char *out, FloatParts parts, FloatFormat format, int32_t precision) {
    if (!parts.is_finite) {
        __builtin_memcpy(out, parts.significand == 0 ? "inf" : "nan", 3);
        return 3;
    }
    if (precision >= 0) return fixed_text(out, parts, precision);
    if (parts.significand == 0) return fixed_text(out, parts, 1);
    return decimal_text(out, shortest_decimal(parts, format));
}

static size_t float_text(char *out, FloatParts parts, FloatFormat format, int32_t precision) {
    bool has_sign = parts.is_negative && (parts.is_finite || parts.significand == 0);
    if (has_sign) *out++ = '-';
    return has_sign + magnitude_text(out, parts, format, precision);
}

size_t moss_f32_text(char *out, float value, int32_t precision) {
    return float_text(out, float_parts_32(value), FLOAT_32, precision);
}

size_t moss_f64_text(char *out, double value, int32_t precision) {
    return float_text(out, float_parts_64(value), FLOAT_64, precision);
}
