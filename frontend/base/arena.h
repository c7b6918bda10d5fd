// A bump allocator. Everything that one compilation makes lives in one arena and is freed at once.
#ifndef MOSS_FRONTEND_BASE_ARENA_H
#define MOSS_FRONTEND_BASE_ARENA_H

#include <stdarg.h>
#include <stddef.h>

#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

typedef struct ArenaChunk ArenaChunk;

// A zeroed Arena is empty and ready for use.
typedef struct {
    ArenaChunk *chunks;
    char *next;
    char *limit;
    size_t chunk_size;
    size_t size; // Of all the chunks.
} Arena;

// Returns zeroed memory, aligned to 8 bytes. Running out of it ends the compiler with a message.
void *arena_allocate(Arena *arena, size_t size) __attribute__((returns_nonnull));
void arena_free(Arena *arena);

// Extends the last allocation in place, and copies any other. `memory` may be NULL.
void *arena_grow(Arena *arena, void *memory, size_t old_size, size_t new_size)
    __attribute__((returns_nonnull));

// The copy has a NUL after its `size` bytes.
void *arena_copy(Arena *arena, const void *bytes, size_t size);
char *arena_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2);
char *arena_format_list(Arena *arena, const char *format, va_list arguments);

// Sets `result` to the text of the variadic `format` of the function that uses it.
#define FORMAT_ARGUMENTS(result, arena, format)                                                    \
    do {                                                                                           \
        va_list arguments;                                                                         \
        va_start(arguments, format);                                                               \
        (result) = arena_format_list(arena, format, arguments);                                    \
        va_end(arguments);                                                                         \
    } while (0)

#define ARENA_NEW(arena, T) ((T *)arena_allocate(arena, sizeof(T)))
#define ARENA_ARRAY(arena, T, count) ((T *)arena_allocate(arena, sizeof(T) * (count)))

#endif
