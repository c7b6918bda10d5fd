// Pure routines that the runtime and the compile-time evaluator both link, so that text and hashes
// come out the same in each. They have no state, allocate nothing and call nothing outside.
#ifndef MOSS_RUNTIME_SHARED_SHARED_H
#define MOSS_RUNTIME_SHARED_SHARED_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// The checker keeps precisions within the limit, and then any number's text fits the size.
enum { MOSS_PRECISION_LIMIT = 1100, MOSS_NUMBER_TEXT_SIZE = 1500, MOSS_ESCAPE_SIZE = 4 };

// Each of these writes at `out` and returns how many bytes it wrote. A negative precision gives
// the shortest text that reads back. What is no code point is written as U+FFFD.
size_t moss_integer_text(char *out, uint64_t magnitude, bool is_negative, uint32_t base,
                         int32_t least_digits);
size_t moss_f32_text(char *out, float value, int32_t precision);
size_t moss_f64_text(char *out, double value, int32_t precision);
size_t moss_code_point_text(char *out, uint64_t code_point);

// Puts a decimal point before the last `precision` of `count` digits, in place, with zeros in
// front where there are too few. There is room for `precision + 2` more bytes after them.
size_t moss_point_text(char *digits, size_t count, size_t precision);

// Writes `text` as a string literal; `out` has room for `2 + MOSS_ESCAPE_SIZE * length` bytes.
size_t moss_quoted_text(char *out, const char *text, size_t length);

// Pads `text` in place as moss_rt_format_pad does, and returns its new length. There is room for
// `width` more bytes after it.
size_t moss_pad_text(char *text, size_t length, size_t width, uint8_t align, uint8_t fill);

// The length in bytes of the first `width` code points.
size_t moss_truncated_length(const char *text, size_t length, size_t width);

// Generated code calls this too, and a hosted program sees only the symbols with this prefix.
uint64_t moss_rt_hash_bytes(uint64_t state, const char *bytes, size_t length);

// Hashes a ratio from the magnitudes of its parts, whichever way it is stored. Zero has no limbs.
uint64_t moss_hash_ratio(uint64_t state, bool is_negative, const uint64_t *numerator,
                         size_t numerator_size, const uint64_t *denominator,
                         size_t denominator_size);

#endif
