// The table of interned names, and the edit distance behind "did you mean".
#include "frontend/name.h"

#include <ctype.h>
#include <stdbool.h>
#include <string.h>

enum { FIRST_CAPACITY = 256, LONGEST_COMPARED = 64 };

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

static size_t smaller(size_t a, size_t b) {
    return a < b ? a : b;
}

static bool same_letter(char a, char b) {
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

// Counts insertions, deletions, replacements and swaps of neighbours. Case is ignored.
static size_t edit_distance(const char *a, size_t a_length, const char *b, size_t b_length) {
    uint8_t cost[LONGEST_COMPARED + 1][LONGEST_COMPARED + 1];
    for (size_t j = 0; j <= b_length; j++) cost[0][j] = (uint8_t)j;
    for (size_t i = 1; i <= a_length; i++) {
        cost[i][0] = (uint8_t)i;
        for (size_t j = 1; j <= b_length; j++) {
            size_t best = smaller(cost[i - 1][j], cost[i][j - 1]) + 1;
            best = smaller(best, cost[i - 1][j - 1] + (same_letter(a[i - 1], b[j - 1]) ? 0U : 1U));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                best = smaller(best, cost[i - 2][j - 2] + 1U);
            }
            cost[i][j] = (uint8_t)best;
        }
    }
    return cost[a_length][b_length];
}

const char *name_nearest(const char *wanted, const char *const *candidates, size_t count) {
    size_t wanted_length = strlen(wanted);
    if (wanted_length > LONGEST_COMPARED) return NULL;

    // One slip for each three letters: any two short names are only a slip or two apart.
    size_t too_far = (wanted_length + 1) / 3 + 1;
    const char *nearest = NULL;
    for (size_t i = 0; i < count; i++) {
        size_t length = strlen(candidates[i]);
        if (length > LONGEST_COMPARED || strcmp(candidates[i], wanted) == 0) continue;
        if (length >= wanted_length + too_far || wanted_length >= length + too_far) continue;
        size_t distance = edit_distance(wanted, wanted_length, candidates[i], length);
        if (distance < too_far) {
            too_far = distance;
            nearest = candidates[i];
        }
    }
    return nearest;
}
