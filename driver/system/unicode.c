// Replaces each byte that is not UTF-8 with U+FFFD.
#include "driver/system/unicode.h"

#include <string.h>
#include <utf8proc.h>

Text unicode_repair(Arena *arena, const char *bytes, size_t size) {
    Text text = {0};
    for (size_t at = 0; at < size;) {
        int32_t code_point = 0;
        utf8proc_ssize_t width = utf8proc_iterate((const uint8_t *)bytes + at,
                                                  (utf8proc_ssize_t)(size - at), &code_point);
        if (width > 0) text_append_bytes(arena, &text, bytes + at, (size_t)width);
        if (width <= 0) text_append(arena, &text, "\uFFFD");
        at += width > 0 ? (size_t)width : 1;
    }
    return text;
}

json_t *unicode_json(const char *bytes) {
    json_t *string = json_string(bytes);
    if (string) return string;
    Arena scratch = {0};
    Text text = unicode_repair(&scratch, bytes, strlen(bytes));
    string = json_string(text_string(&text));
    arena_free(&scratch);
    return string;
}
