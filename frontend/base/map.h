// A hash map from pointers to pointers, in an arena. A zeroed Map is empty. There is no iteration,
// because an order that depends on addresses would make builds differ from run to run.
#ifndef MOSS_FRONTEND_BASE_MAP_H
#define MOSS_FRONTEND_BASE_MAP_H

#include "frontend/base/arena.h"

#include <stdint.h>

typedef struct MapEntry MapEntry;

typedef struct {
    MapEntry *entries;
    uint32_t count;
    uint32_t capacity;
} Map;

// Returns NULL for a key that is absent. Keys are never NULL; values may be.
void *map_get(const Map *map, const void *key);
void map_set(Arena *arena, Map *map, const void *key, void *value);

#endif
