// Reads and writes whole files. Each function returns 0 or an errno value.
#ifndef MOSS_DRIVER_SYSTEM_FILE_H
#define MOSS_DRIVER_SYSTEM_FILE_H

#include "frontend/base/arena.h"

#include <sys/types.h>

typedef struct {
    const char *start;
    size_t size;
} Bytes;

// Reads a regular file. A NUL follows its bytes.
int file_read(Arena *arena, const char *path, Bytes *bytes);

int file_write_all(int descriptor, Bytes bytes);

// Opens `path` for writing, with these flags as well, and writes the bytes.
int file_write(const char *path, int flags, mode_t mode, Bytes bytes);

// Gives `path` the new contents all at once, or leaves it as it was.
int file_replace(Arena *arena, const char *path, mode_t mode, Bytes bytes);

#endif
