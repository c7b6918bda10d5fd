// Encodes, quotes, pads and cuts UTF-8 text. A byte that is not valid UTF-8 counts as one code
// point.
#include "runtime/shared/shared.h"

enum {
    FIRST_SURROGATE = 0xd800,
    LAST_SURROGATE = 0xdfff,
    REPLACEMENT_CHARACTER = 0xfffd,
    LAST_CODE_POINT = 0x10ffff,
    ASCII_DELETE = 0x7f,
};

static const struct {
    char byte;
    char letter;
} escapes[] = {
    {'\t', 't'}, {'\b', 'b'}, {'\a', 'a'}, {'\r', 'r'},
    {'\n', 'n'}, {'\0', '0'}, {'"', '"'},  {'\\', '\\'},
};

static bool is_code_point(uint64_t value) {
    return value <= LAST_CODE_POINT && (value < FIRST_SURROGATE || value > LAST_SURROGATE);
}

static size_t encoded_size(uint64_t code_point) {
    return (size_t)1 + (code_point >= 0x80) + (code_point >= 0x800) + (code_point >= 0x10000);
}

size_t moss_code_point_text(char *out, uint64_t code_point) {
    static const uint8_t lead_marks[] = {0, 0, 0xc0, 0xe0, 0xf0};
    if (!is_code_point(code_point)) code_point = REPLACEMENT_CHARACTER;
    size_t size = encoded_size(code_point);
    for (size_t i = size - 1; i > 0; i--, code_point >>= 6) {
        out[i] = (char)(0x80 | (code_point & 0x3f));
    }
    out[0] = (char)(lead_marks[size] | code_point);
    return size;
}

// The size of the valid sequence that starts `text`, or 1 if there is none.
static size_t sequence_size(const char *text, size_t length) {
    uint8_t lead = (uint8_t)text[0];
    if (lead < 0xc0 || lead >= 0xf8) return 1;
    size_t size = (size_t)2 + (lead >= 0xe0) + (lead >= 0xf0);
    if (size > length) return 1;
    uint64_t code_point = lead & (0x7fU >> size);
    for (size_t i = 1; i < size; i++) {
        if (((uint8_t)text[i] & 0xc0) != 0x80) return 1;
        code_point = (code_point << 6) | ((uint8_t)text[i] & 0x3f);
    }
    return is_code_point(code_point) && encoded_size(code_point) == size ? size : 1;
}

static size_t quoted_byte_text(char *out, char byte) {
    uint8_t value = (uint8_t)byte;
    if (value >= ' ' && value < ASCII_DELETE && byte != '"' && byte != '\\') {
        out[0] = byte;
        return 1;
    }
    out[0] = '\\';
    for (size_t i = 0; i < sizeof escapes / sizeof escapes[0]; i++) {
        if (escapes[i].byte != byte) continue;
        out[1] = escapes[i].letter;
        return 2;
    }
    out[1] = 'x';
    return 2 + moss_integer_text(out + 2, value, false, 16, 2);
}

size_t moss_quoted_text(char *out, const char *text, size_t length) {
    size_t written = 0;
    out[written++] = '"';
    for (size_t at = 0; at < length;) {
        size_t size = sequence_size(text + at, length - at);
        if (size == 1) {
            written += quoted_byte_text(out + written, text[at]);
        } else {
            __builtin_memcpy(out + written, text + at, size);
            written += size;
        }
        at += size;
    }
    out[written++] = '"';
    return written;
}

static size_t missing_width(const char *text, size_t length, size_t width) {
    for (size_t at = 0; at < length && width > 0; width--) {
        at += sequence_size(text + at, length - at);
    }
    return width;
}

static size_t padding_before(size_t missing, uint8_t align) {
    if (align == '<') return 0;
    return align == '^' ? missing / 2 : missing;
}

size_t moss_pad_text(char *text, size_t length, size_t width, uint8_t align, uint8_t fill) {
    size_t missing = missing_width(text, length, width);
    if (missing == 0) return length;
    size_t before = padding_before(missing, align);
    size_t sign = align == '=' && length > 0 && text[0] == '-';
    __builtin_memmove(text + sign + before, text + sign, length - sign);
    __builtin_memset(text + sign, align == '=' ? '0' : fill, before);
    __builtin_memset(text + length + before, fill, missing - before);
    return length + missing;
}

size_t moss_truncated_length(const char *text, size_t length, size_t width) {
    size_t at = 0;
    for (; at < length && width > 0; width--) at += sequence_size(text + at, length - at);
    return at;
}
