// A pointer-keyed hash map, with open addressing and linear probing.
#include "frontend/base/map.h"

enum { FIRST_CAPACITY = 8 };

struct MapEntry {
    const void *key;
    void *value;
};

// Returns the key's entry, or the empty one where it belongs.
static MapEntry *map_find(const Map *map, const void *key) {
    uint32_t mask = map->capacity - 1;
    uint64_t mixed = (uint64_t)(uintptr_t)key * 0x9E3779B97F4A7C15U;
    uint32_t index = (uint32_t)(mixed >> 32) & mask;
    while (map->entries[index].key && map->entries[index].key != key) index = (index + 1) & mask;
    return &map->entries[index];
}

static void map_grow(Arena *arena, Map *map) {
    Map old = *map;
    map->capacity = old.capacity ? old.capacity * 2 : FIRST_CAPACITY;
    map->entries = ARENA_ARRAY(arena, MapEntry, map->capacity);
    for (uint32_t i = 0; i < old.capacity; i++) {
        if (old.entries[i].key) *map_find(map, old.entries[i].key) = old.entries[i];
    }
}

void *map_get(const Map *map, const void *key) {
    return map->count > 0 ? map_find(map, key)->value : NULL;
}

void map_set(Arena *arena, Map *map, const void *key, void *value) {
    if (map->count >= map->capacity / 4 * 3) map_grow(arena, map);
    MapEntry *entry = map_find(map, key);
    if (!entry->key) map->count++;
    *entry = (MapEntry){key, value};
}
