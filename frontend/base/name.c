// The table of interned names.
#include "frontend/base/name.h"

#include <stdbool.h>
#include <string.h>

enum { FIRST_CAPACITY = 256 };

struct NameEntry {
    Name name;
    uint32_t size;
    uint32_t hash;
};

// FNV-1a, with the high half folded in because the table indexes by the low bits.
static uint32_t bytes_hash(const uint8_t *bytes, size_t size) {
    uint64_t hash = 0xCBF29CE484222325U;
    for (size_t i = 0; i < size; i++) hash = (hash ^ bytes[i]) * 0x100000001B3U;
    return (uint32_t)(hash ^ (hash >> 32));
}

// Returns the entry with the same bytes as `wanted`, or the empty one where it belongs.
static NameEntry *table_find(const NameTable *table, NameEntry wanted) {
    uint32_t mask = table->capacity - 1;
    for (uint32_t index = wanted.hash & mask;; index = (index + 1) & mask) {
        NameEntry *entry = &table->entries[index];
        if (!entry->name) return entry;
        if (entry->hash == wanted.hash && entry->size == wanted.size &&
            memcmp(entry->name, wanted.name, wanted.size) == 0) {
            return entry;
        }
    }
}

static void table_grow(Arena *arena, NameTable *table) {
    NameTable old = *table;
    table->capacity = old.capacity ? old.capacity * 2 : FIRST_CAPACITY;
    table->entries = ARENA_ARRAY(arena, NameEntry, table->capacity);
    for (uint32_t i = 0; i < old.capacity; i++) {
        if (old.entries[i].name) *table_find(table, old.entries[i]) = old.entries[i];
    }
}

Name name_intern(Arena *arena, NameTable *table, const void *bytes, size_t size) {
    if (table->count >= table->capacity / 2) table_grow(arena, table);
    NameEntry wanted = {size > 0 ? bytes : "", (uint32_t)size, bytes_hash(bytes, size)};
    NameEntry *entry = table_find(table, wanted);
    if (!entry->name) {
        *entry = wanted;
        entry->name = arena_copy(arena, bytes, size);
        table->count++;
    }
    return entry->name;
}
