// Growable arrays and text that live in an arena. A zeroed vector is empty.
#ifndef MOSS_FRONTEND_BASE_VECTOR_H
#define MOSS_FRONTEND_BASE_VECTOR_H

#include "frontend/base/arena.h"

#include <stdint.h>

#define VECTOR(T)                                                                                  \
    struct {                                                                                       \
        T *items;                                                                                  \
        uint32_t count;                                                                            \
        uint32_t capacity;                                                                         \
    }

// Returns `items`, or a larger copy if there is no room for one more.
void *vector_make_room(Arena *arena, void *items, uint32_t count, uint32_t *capacity,
                       size_t item_size);

// The item is evaluated first, so it may itself push onto the same vector.
#define VECTOR_PUSH(arena, vector, ...)                                                            \
    do {                                                                                           \
        __typeof__(*(vector)->items) pushed_item = __VA_ARGS__;                                    \
        (vector)->items = (__typeof__((vector)->items))vector_make_room(                           \
            arena, (void *)(vector)->items, (vector)->count, &(vector)->capacity,                  \
            sizeof pushed_item);                                                                   \
        (vector)->items[(vector)->count++] = pushed_item;                                          \
    } while (0)

#define VECTOR_LAST(vector) ((vector)->items[(vector)->count - 1])

typedef VECTOR(const char *) StringList;

// Text under construction. `text_string` is never NULL and always ends in a NUL.
typedef VECTOR(char) Text;

void text_append(Arena *arena, Text *text, const char *string);
void text_append_bytes(Arena *arena, Text *text, const void *bytes, size_t size);
void text_append_format(Arena *arena, Text *text, const char *format, ...) PRINTF_LIKE(3);
const char *text_string(const Text *text);

#endif
