// The bump allocator: small objects share chunks, and a large one gets a chunk of its own.
#include "frontend/base/arena.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// AddressSanitizer sees only whole chunks, unless it is told of each object and a gap follows it.
#ifdef MOSS_SANITIZE
#include <sanitizer/asan_interface.h>
enum { GAP_SIZE = 16 };
#else
#define ASAN_POISON_MEMORY_REGION(memory, size) ((void)0)
#define ASAN_UNPOISON_MEMORY_REGION(memory, size) ((void)0)
enum { GAP_SIZE = 0 };
#endif

// Chunks start small and double, because many arenas serve one small function and are freed.
enum { FIRST_CHUNK_SIZE = 4 * 1024, CHUNK_SIZE = 256 * 1024, ALIGNMENT = 8 };

struct ArenaChunk {
    ArenaChunk *previous;
    max_align_t bytes[];
};

static _Noreturn void out_of_memory(void) {
    fputs("moss: error: out of memory\n", stderr);
    exit(1);
}

static size_t aligned_size(size_t size) {
    if (size > PTRDIFF_MAX / 2) out_of_memory();
    size += GAP_SIZE;
    return size == 0 ? ALIGNMENT : (size + ALIGNMENT - 1) & ~(size_t)(ALIGNMENT - 1);
}

static char *arena_add_chunk(Arena *arena, size_t size) {
    ArenaChunk *chunk = calloc(1, sizeof(ArenaChunk) + size);
    if (!chunk) out_of_memory();
    chunk->previous = arena->chunks;
    arena->chunks = chunk;
    arena->size += size;
    ASAN_POISON_MEMORY_REGION(chunk->bytes, size);
    return (char *)chunk->bytes;
}

static size_t arena_room(const Arena *arena) {
    return (uintptr_t)arena->limit - (uintptr_t)arena->next;
}

static void *arena_take(Arena *arena, size_t size) {
    if (size > arena_room(arena)) {
        if (arena->chunk_size < CHUNK_SIZE) {
            arena->chunk_size = arena->chunk_size ? 2 * arena->chunk_size : FIRST_CHUNK_SIZE;
        }
        if (size >= arena->chunk_size / 4) return arena_add_chunk(arena, size);
        arena->next = arena_add_chunk(arena, arena->chunk_size);
        arena->limit = arena->next + arena->chunk_size;
    }
    void *memory = arena->next;
    arena->next += size;
    return memory;
}

void *arena_allocate(Arena *arena, size_t size) {
    void *memory = arena_take(arena, aligned_size(size));
    ASAN_UNPOISON_MEMORY_REGION(memory, size);
    return memory;
}

void *arena_grow(Arena *arena, void *memory, size_t old_size, size_t new_size) {
    if (!memory) return arena_allocate(arena, new_size);
    size_t extra = aligned_size(new_size) - aligned_size(old_size);
    if ((char *)memory + aligned_size(old_size) == arena->next && extra <= arena_room(arena)) {
        arena->next += extra;
        ASAN_UNPOISON_MEMORY_REGION(memory, new_size);
        return memory;
    }
    return memcpy(arena_allocate(arena, new_size), memory, old_size);
}

void arena_free(Arena *arena) {
    while (arena->chunks) {
        ArenaChunk *chunk = arena->chunks;
        arena->chunks = chunk->previous;
        free(chunk);
    }
    *arena = (Arena){0};
}

void *arena_copy(Arena *arena, const void *bytes, size_t size) {
    void *copy = arena_allocate(arena, size + 1);
    if (size > 0) memcpy(copy, bytes, size);
    return copy;
}

char *arena_format(Arena *arena, const char *format, ...) {
    char *text = NULL;
    FORMAT_ARGUMENTS(text, arena, format);
    return text;
}

char *arena_format_list(Arena *arena, const char *format, va_list arguments) {
    char buffer[256];
    va_list first_try;
    va_copy(first_try, arguments);
    int length = vsnprintf(buffer, sizeof buffer, format, first_try);
    va_end(first_try);
    if (length < 0) out_of_memory();
    if ((size_t)length < sizeof buffer) return arena_copy(arena, buffer, (size_t)length);

    char *text = arena_allocate(arena, (size_t)length + 1);
    vsnprintf(text, (size_t)length + 1, format, arguments);
    return text;
}
