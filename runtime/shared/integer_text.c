// Spells integers, and puts the decimal point into a run of digits.
#include "runtime/shared/shared.h"

static size_t decimal_digit_count(uint64_t value) {
    size_t count = 1;
    for (; value >= 10000; value /= 10000) count += 4;
    return count + (value >= 10) + (value >= 100) + (value >= 1000);
}

static size_t digit_count(uint64_t value, uint32_t base) {
    if (base == 10) return decimal_digit_count(value);
    size_t count = 1;
    for (; value >= base; value /= base) count++;
    return count;
}

// Two digits a round halves the chain of divisions that wait for each other.
static void write_decimal(char *out, size_t count, uint64_t value) {
    for (; count >= 2; count -= 2, value /= 100) {
        uint32_t pair = (uint32_t)(value % 100);
        out[count - 2] = (char)('0' + (pair / 10));
        out[count - 1] = (char)('0' + (pair % 10));
    }
    if (count == 1) out[0] = (char)('0' + value);
}

static void write_digits(char *out, size_t count, uint64_t value, uint32_t base) {
    for (; count > 0; value /= base) out[--count] = "0123456789abcdef"[value % base];
}

size_t moss_integer_text(char *out, uint64_t magnitude, bool is_negative, uint32_t base,
                         int32_t least_digits) {
    size_t count = digit_count(magnitude, base);
    if (least_digits > (int32_t)count) count = (size_t)least_digits;
    if (is_negative) *out++ = '-';
    if (base == 10) {
        write_decimal(out, count, magnitude);
    } else {
        write_digits(out, count, magnitude, base);
    }
    return count + is_negative;
}

size_t moss_point_text(char *digits, size_t count, size_t precision) {
    if (precision == 0) return count;
    if (count <= precision) {
        size_t zeros = precision + 1 - count;
        __builtin_memmove(digits + zeros, digits, count);
        __builtin_memset(digits, '0', zeros);
        count += zeros;
    }
    char *point = digits + count - precision;
    __builtin_memmove(point + 1, point, precision);
    *point = '.';
    return count + 1;
}
