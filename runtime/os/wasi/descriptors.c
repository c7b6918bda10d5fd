// Open files under WASI.
#include "runtime/os/wasi/wasi.h"

enum { RETRY_NANOSECONDS = 1000000 };

// WASI has one error for all that a descriptor is not allowed to do, where Linux has two.
static int32_t explain_refusal(int32_t descriptor) {
    int64_t size;
    bool is_folder = moss_os_inspect_descriptor(descriptor, &size) == OS_KIND_FOLDER;
    return is_folder ? OS_IS_A_FOLDER : OS_BAD_DESCRIPTOR;
}

static int64_t transfer(WasiEventKind kind, int32_t descriptor, WasiSpan span) {
    for (;;) {
        size_t moved = 0;
        int32_t error = kind == WASI_EVENT_READ ? wasi_fd_read(descriptor, &span, 1, &moved)
                                                : wasi_fd_write(descriptor, &span, 1, &moved);
        if (error == 0) return moved;
        if (error == WASI_NOT_CAPABLE) return explain_refusal(descriptor);
        int32_t status = moss_wasi_status(error);
        if (status != OS_WOULD_BLOCK && status != OS_INTERRUPTED) return status;
        if (!moss_wasi_await(kind, descriptor, 0)) moss_os_sleep(RETRY_NANOSECONDS);
    }
}

int64_t moss_os_read(int32_t descriptor, char *bytes, size_t length) {
    return transfer(WASI_EVENT_READ, descriptor, (WasiSpan){bytes, length});
}

int64_t moss_os_write(int32_t descriptor, const char *bytes, size_t length) {
    return transfer(WASI_EVENT_WRITE, descriptor, (WasiSpan){(char *)bytes, length});
}

// The host keeps the standard streams, or it would give their numbers to the next files opened.
int32_t moss_os_close(int32_t descriptor) {
    return descriptor < OS_STANDARD_STREAMS ? 0 : moss_wasi_status(wasi_fd_close(descriptor));
}

bool moss_os_seek_back(int32_t descriptor, size_t distance) {
    uint64_t position;
    return wasi_fd_seek(descriptor, -(int64_t)distance, WASI_SEEK_FROM_HERE, &position) == 0;
}

bool moss_os_is_terminal(int32_t descriptor) {
    WasiDescriptorStatus status;
    return wasi_fd_fdstat_get(descriptor, &status) == 0 &&
           status.type == WASI_TYPE_CHARACTER_DEVICE && !(status.rights & WASI_MAY_SEEK);
}

int32_t moss_os_inspect_descriptor(int32_t descriptor, int64_t *size) {
    WasiFileStatus status = {0};
    int32_t error = moss_wasi_status(wasi_fd_filestat_get(descriptor, &status));
    *size = status.size;
    return error < 0 ? error : wasi_kind_of(&status);
}
