// What the rest of the runtime needs to make and extend strings.
#ifndef MOSS_RUNTIME_LIST_H
#define MOSS_RUNTIME_LIST_H

#include "runtime/abi.h"

#include <stdbool.h>

extern const MossItemType moss_byte_type;

static inline bool list_is_unique(const MossList *list) {
    return list->owner != NULL && list->owner->cell.count == 1;
}

// How many bytes can be written after a string without disturbing anything.
static inline size_t str_room(const MossList *text) {
    return list_is_unique(text) ? (size_t)(text->owner->limit - text->items - text->length) : 0;
}

// Makes room for at least `size` bytes after a string, and returns where they go.
static inline char *str_reserve(MossList *text, size_t size) {
    if (str_room(text) <= size) moss_rt_list_reserve(text, (int64_t)size, &moss_byte_type);
    return text->items + text->length;
}

static inline void str_append(MossList *text, const char *bytes, size_t length) {
    __builtin_memcpy(str_reserve(text, length), bytes, length);
    text->length += (int64_t)length;
}

// Makes a string of a copy of the bytes.
void moss_str_new(MossList *result, const char *bytes, size_t length);

#endif
