// Whole-file input and output that carries on after a partial or interrupted call.
#include "driver/system/file.h"

#include "driver/system/interrupt.h"
#include "frontend/base/path.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

static int read_all(Arena *arena, int descriptor, Bytes *bytes) {
    struct stat status;
    if (fstat(descriptor, &status) != 0) return errno;
    size_t size = (size_t)status.st_size;
    char *buffer = arena_allocate(arena, size + 1);
    *bytes = (Bytes){buffer, 0};
    while (bytes->size < size) {
        ssize_t count = read(descriptor, buffer + bytes->size, size - bytes->size);
        if (count == 0) break;
        if (count < 0 && errno != EINTR) return errno;
        if (count > 0) bytes->size += (size_t)count;
    }
    return 0;
}

int file_read(Arena *arena, const char *path, Bytes *bytes) {
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) return errno;
    int error = read_all(arena, descriptor, bytes);
    close(descriptor);
    return error;
}

int file_write_all(int descriptor, Bytes bytes) {
    for (size_t done = 0; done < bytes.size;) {
        ssize_t count = write(descriptor, bytes.start + done, bytes.size - done);
        if (count < 0 && errno != EINTR) return errno;
        if (count > 0) done += (size_t)count;
    }
    return 0;
}

int file_write(const char *path, int flags, mode_t mode, Bytes bytes) {
    int descriptor = open(path, O_WRONLY | O_CREAT | O_CLOEXEC | flags, mode);
    if (descriptor < 0) return errno;
    int error = file_write_all(descriptor, bytes);
    if (close(descriptor) != 0 && error == 0) error = errno;
    return error;
}

int file_replace(Arena *arena, const char *path, mode_t mode, Bytes bytes) {
    Interrupts interrupts = interrupts_hold();
    const char *draft = NULL;
    int error = EEXIST;
    for (unsigned attempt = 0; error == EEXIST; attempt++) {
        draft = path_beside(arena, path, arena_format(arena, ".moss-%d-%u", getpid(), attempt));
        error = file_write(draft, O_EXCL, mode, bytes);
    }
    if (error == 0 && rename(draft, path) != 0) error = errno;
    if (error != 0) unlink(draft);
    interrupts_release(&interrupts);
    return error;
}
