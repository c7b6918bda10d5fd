// Appends the kernel's text to strings. Numbers are spelled on the stack first, so that a string
// never has to make room for the longest one.
#include "runtime/heap/heap.h"
#include "runtime/list.h"
#include "runtime/shared/shared.h"
#include "runtime/shared/word.h"

void moss_rt_format_signed(MossList *out, int64_t value, uint32_t base, int32_t least_digits) {
    char text[MOSS_NUMBER_TEXT_SIZE];
    size_t length = moss_integer_text(text, word_magnitude(value), value < 0, base, least_digits);
    str_append(out, text, length);
}

void moss_rt_format_unsigned(MossList *out, uint64_t value, uint32_t base, int32_t least_digits) {
    char text[MOSS_NUMBER_TEXT_SIZE];
    str_append(out, text, moss_integer_text(text, value, false, base, least_digits));
}

void moss_rt_format_f32(MossList *out, float value, int32_t precision) {
    char text[MOSS_NUMBER_TEXT_SIZE];
    str_append(out, text, moss_f32_text(text, value, precision));
}

void moss_rt_format_f64(MossList *out, double value, int32_t precision) {
    char text[MOSS_NUMBER_TEXT_SIZE];
    str_append(out, text, moss_f64_text(text, value, precision));
}

void moss_rt_format_code_point(MossList *out, uint64_t code_point) {
    char text[MOSS_ESCAPE_SIZE];
    str_append(out, text, moss_code_point_text(text, code_point));
}

void moss_rt_format_quoted(MossList *out, const MossList *text) {
    char *end = str_reserve(out, 2 + heap_size_of((uint64_t)text->length, MOSS_ESCAPE_SIZE));
    out->length += (int64_t)moss_quoted_text(end, text->items, (size_t)text->length);
}

void moss_rt_format_pad(MossList *out, int64_t start, int64_t width, uint8_t align, uint8_t fill) {
    if (width <= 0) return;
    str_reserve(out, heap_size_of((uint64_t)width, 1));
    size_t length = (size_t)(out->length - start);
    length = moss_pad_text(out->items + start, length, (size_t)width, align, fill);
    out->length = start + (int64_t)length;
}

void moss_rt_format_truncate(MossList *out, int64_t start, int64_t width) {
    int64_t length = out->length - start;
    if (width < 0 || width >= length) return;
    size_t kept = moss_truncated_length(out->items + start, (size_t)length, (size_t)width);
    out->length = start + (int64_t)kept;
}
