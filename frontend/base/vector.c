// Growth of vectors, and building text in one.
#include "frontend/base/vector.h"

#include <string.h>

enum { FIRST_CAPACITY = 2, FIRST_TEXT_CAPACITY = 32 };

// `wanted` must be more than `*capacity`. Only the first `count` items are sure to be kept.
static void *vector_grow(Arena *arena, void *items, uint32_t count, uint32_t *capacity,
                         size_t wanted, size_t item_size) {
    size_t held = *capacity > count ? *capacity : count;
    // A vector too long to count asks for an impossible size, and so is reported as out of memory.
    size_t size = wanted > UINT32_MAX ? SIZE_MAX : wanted * item_size;
    *capacity = (uint32_t)wanted;
    return arena_grow(arena, held > 0 ? items : NULL, held * item_size, size);
}

void *vector_make_room(Arena *arena, void *items, uint32_t count, uint32_t *capacity,
                       size_t item_size) {
    if (count < *capacity) return items;
    size_t wanted = count == 0 ? FIRST_CAPACITY : (size_t)count * 2;
    return vector_grow(arena, items, count, capacity, wanted, item_size);
}

void text_append(Arena *arena, Text *text, const char *string) {
    text_append_bytes(arena, text, string, strlen(string));
}

void text_append_bytes(Arena *arena, Text *text, const void *bytes, size_t size) {
    size_t needed = text->count + size + 1;
    if (needed > text->capacity) {
        size_t wanted = needed + text->count + FIRST_TEXT_CAPACITY;
        text->items = vector_grow(arena, text->items, text->count, &text->capacity, wanted, 1);
    }
    if (size > 0) memcpy(text->items + text->count, bytes, size);
    text->count += (uint32_t)size;
    text->items[text->count] = '\0';
}

void text_append_format(Arena *arena, Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_append(arena, text, arena_format_list(arena, format, arguments));
    va_end(arguments);
}

const char *text_string(const Text *text) {
    return text->count > 0 ? text->items : "";
}
