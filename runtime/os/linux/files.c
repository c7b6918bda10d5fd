// Files and folders on Linux.
#include "runtime/os/linux/linux.h"

enum { FROM_CURRENT_FOLDER = -100, REMOVE_FOLDER = 0x200, EMPTY_PATH = 0x1000 };
enum { POLL_READ = 1, POLL_WRITE = 4, SEEK_FROM_HERE = 1, GET_TERMINAL_SETTINGS = 0x5401 };
enum { DUPLICATE_CLOSED_ON_EXEC = 1030, WANT_TYPE_AND_SIZE = 0x201 };
enum { TYPE_MASK = 0170000, TYPE_FILE = 0100000, TYPE_FOLDER = 0040000 };

typedef struct {
    int32_t descriptor;
    int16_t wanted;
    int16_t seen;
} PollRequest;

// The kernel's `struct statx`, which has one layout on every machine.
typedef struct {
    char before_mode[28];
    uint16_t mode;
    uint64_t inode;
    int64_t size;
    char after_size[208];
} FileStatus;

typedef struct {
    uint64_t inode;
    int64_t offset;
    uint16_t size;
    uint8_t type;
    char name[];
} FolderEntry;

// Whoever started us may have left a descriptor non-blocking, so we do the waiting ourselves.
static int64_t transfer(long call, int16_t event, int32_t descriptor, long bytes, size_t length) {
    for (;;) {
        long result = linux_retry(call, (LinuxArguments){.a = descriptor, bytes, (long)length});
        if (result != OS_WOULD_BLOCK) return result;
        PollRequest request = {descriptor, event, 0};
        LINUX_CALL(PPOLL, (long)&request, 1);
    }
}

int64_t moss_os_read(int32_t descriptor, char *bytes, size_t length) {
    return transfer(CALL_READ, POLL_READ, descriptor, (long)bytes, length);
}

int64_t moss_os_write(int32_t descriptor, const char *bytes, size_t length) {
    return transfer(CALL_WRITE, POLL_WRITE, descriptor, (long)bytes, length);
}

int32_t moss_linux_avoid_standard_streams(int32_t descriptor) {
    if (descriptor < 0 || descriptor >= OS_STANDARD_STREAMS) return descriptor;
    long moved = LINUX_CALL(FCNTL, descriptor, DUPLICATE_CLOSED_ON_EXEC, OS_STANDARD_STREAMS);
    moss_os_close(descriptor);
    return (int32_t)moved;
}

int32_t moss_os_open(const char *path, uint32_t flags, uint32_t mode) {
    flags = machine_open_flags(flags) | LINUX_CLOSE_ON_EXEC;
    long descriptor = LINUX_CALL_PATIENTLY(OPENAT, FROM_CURRENT_FOLDER, (long)path, flags, mode);
    return moss_linux_avoid_standard_streams((int32_t)descriptor);
}

// An interrupted `close` has still closed the descriptor.
int32_t moss_os_close(int32_t descriptor) {
    long result = LINUX_CALL(CLOSE, descriptor);
    return result == OS_INTERRUPTED ? 0 : (int32_t)result;
}

bool moss_os_seek_back(int32_t descriptor, size_t distance) {
    return LINUX_CALL(LSEEK, descriptor, -(long)distance, SEEK_FROM_HERE) >= 0;
}

bool moss_os_is_terminal(int32_t descriptor) {
    uint64_t settings[8];
    return LINUX_CALL(IOCTL, descriptor, GET_TERMINAL_SETTINGS, (long)settings) == 0;
}

static int32_t inspect(int32_t base, const char *path, long flags, int64_t *size) {
    FileStatus status = {0};
    long result =
        LINUX_CALL_PATIENTLY(STATX, base, (long)path, flags, WANT_TYPE_AND_SIZE, (long)&status);
    *size = status.size;
    if (result < 0) return (int32_t)result;
    if ((status.mode & TYPE_MASK) == TYPE_FILE) return OS_KIND_FILE;
    return (status.mode & TYPE_MASK) == TYPE_FOLDER ? OS_KIND_FOLDER : OS_KIND_OTHER;
}

int32_t moss_os_inspect(const char *path, int64_t *size) {
    return inspect(FROM_CURRENT_FOLDER, path, 0, size);
}

int32_t moss_os_inspect_descriptor(int32_t descriptor, int64_t *size) {
    return inspect(descriptor, "", EMPTY_PATH, size);
}

int32_t moss_os_remove_file(const char *path) {
    return (int32_t)LINUX_CALL_PATIENTLY(UNLINKAT, FROM_CURRENT_FOLDER, (long)path);
}

int32_t moss_os_rename(const char *from, const char *to) {
    return (int32_t)LINUX_CALL_PATIENTLY(RENAMEAT2, FROM_CURRENT_FOLDER, (long)from,
                                         FROM_CURRENT_FOLDER, (long)to);
}

int32_t moss_os_make_folder(const char *path) {
    return (int32_t)LINUX_CALL_PATIENTLY(MKDIRAT, FROM_CURRENT_FOLDER, (long)path, 0777);
}

int32_t moss_os_remove_folder(const char *path) {
    return (int32_t)LINUX_CALL_PATIENTLY(UNLINKAT, FROM_CURRENT_FOLDER, (long)path, REMOVE_FOLDER);
}

int32_t moss_os_current_folder(char path[OS_PATH_SIZE]) {
    long result = LINUX_CALL(GETCWD, (long)path, OS_PATH_SIZE);
    return result < 0 ? (int32_t)result : 0;
}

int32_t moss_os_visit_folder(int32_t folder, OsNameVisitor visit, void *context) {
    _Alignas(FolderEntry) char entries[8192] = {0};
    for (;;) {
        long length = LINUX_CALL_PATIENTLY(GETDENTS64, folder, (long)entries, sizeof entries);
        if (length <= 0) return (int32_t)length;
        for (long at = 0; at < length;) {
            const FolderEntry *entry = (const FolderEntry *)(entries + at);
            visit(context, entry->name);
            at += entry->size;
        }
    }
}
