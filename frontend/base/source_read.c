// Reads a source file from the disk, or from a pipe.
#include "frontend/base/context.h"
#include "frontend/base/limits.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { FIRST_READ_SIZE = 4096 };

// Reads to the end, because a pipe has no size. Returns 0 or the number of the error.
static int read_all(Arena *arena, int descriptor, Text *bytes) {
    struct stat status;
    if (fstat(descriptor, &status) != 0) return errno;
    if (status.st_size > SOURCE_SIZE_LIMIT) return EFBIG;
    size_t wanted = (size_t)status.st_size + FIRST_READ_SIZE;
    while (bytes->count <= SOURCE_SIZE_LIMIT) {
        if (bytes->count == bytes->capacity) {
            bytes->items = arena_grow(arena, bytes->items, bytes->capacity, wanted);
            bytes->capacity = (uint32_t)wanted;
            wanted *= 2;
        }
        ssize_t got = read(descriptor, bytes->items + bytes->count, bytes->capacity - bytes->count);
        if (got == 0) return 0;
        if (got < 0 && errno != EINTR) return errno;
        if (got > 0) bytes->count += (uint32_t)got;
    }
    return EFBIG;
}

static const char *failure_reason(Arena *arena, int error) {
    if (error == EISDIR) return "it is a directory, not a file";
    char *reason = arena_format(arena, "%s", strerror(error));
    reason[0] = (char)tolower((unsigned char)reason[0]);
    return reason;
}

Source *source_read(Context *context, const char *path, const char **reason) {
    Arena scratch = {0};
    Text bytes = {0};
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    int error = descriptor < 0 ? errno : read_all(&scratch, descriptor, &bytes);
    if (descriptor >= 0) close(descriptor);

    Source *source = NULL;
    if (error == 0) {
        source = source_from_bytes(context, path, bytes.items, bytes.count);
    } else if (error == EFBIG) {
        source = source_from_bytes(context, path, "", (size_t)SOURCE_SIZE_LIMIT + 1); // Not read.
    } else {
        *reason = failure_reason(&context->arena, error);
    }
    arena_free(&scratch);
    return source;
}

Source *source_require(Context *context, const char *path) {
    const char *reason = NULL;
    Source *source = source_read(context, path, &reason);
    if (!source) report_error(context, "file", (Span){0}, "cannot read `%s`: %s", path, reason);
    return source;
}
