// Interned strings, which compare by pointer, and the search for a name that was probably meant.
#ifndef MOSS_FRONTEND_BASE_NAME_H
#define MOSS_FRONTEND_BASE_NAME_H

#include "frontend/base/vector.h"

#include <stdbool.h>

typedef const char *Name;
typedef struct NameEntry NameEntry;

// A zeroed table is empty.
typedef struct {
    NameEntry *entries;
    uint32_t count;
    uint32_t capacity;
} NameTable;

// The bytes may hold NULs, so any run of bytes can be turned into a key for a Map.
Name name_intern(Arena *arena, NameTable *table, const void *bytes, size_t size);

// Returns the candidate nearest to `wanted` if it is near enough to be a typo, else NULL.
const char *name_nearest(const char *wanted, const char *const *candidates, size_t count);

// Whether `written` is `meant` mistyped, and no name in its own right as `x2` is beside `x1`.
bool name_is_slip_for(const char *written, const char *meant);

#endif
