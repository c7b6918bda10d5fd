// The part of WASI preview 1 that the runtime imports. Each call gives zero or one of WASI's own
// error numbers, and writes its results through its last arguments.
#ifndef MOSS_RUNTIME_OS_WASI_WASI_H
#define MOSS_RUNTIME_OS_WASI_WASI_H

#include "runtime/os/os.h"

enum { WASI_NOT_CAPABLE = 76 };
enum { WASI_TYPE_CHARACTER_DEVICE = 2, WASI_TYPE_FOLDER = 3, WASI_TYPE_FILE = 4 };
enum { WASI_FOLLOW_LINKS = 1, WASI_SEEK_FROM_HERE = 1 };

enum {
    WASI_MAY_READ = 1 << 1,
    WASI_MAY_SEEK = 1 << 2,
    WASI_MAY_WRITE = 1 << 6,
    WASI_MAY_LIST = 1 << 14,
    WASI_MAY_INSPECT = 1 << 21,
    WASI_MAY_POLL = 1 << 27,
};

typedef enum { WASI_EVENT_CLOCK, WASI_EVENT_READ, WASI_EVENT_WRITE } WasiEventKind;

typedef struct {
    char *bytes;
    size_t length;
} WasiSpan;

typedef struct {
    uint8_t type;
    uint16_t flags;
    uint64_t rights;
    uint64_t inherited_rights;
} WasiDescriptorStatus;

typedef struct {
    uint64_t device;
    uint64_t inode;
    uint8_t type;
    uint64_t link_count;
    int64_t size;
    uint64_t times[3];
} WasiFileStatus;

typedef struct {
    uint8_t kind;
    size_t name_length;
} WasiPreopen;

// The name follows, with no NUL, and the next entry follows that with no padding.
typedef struct {
    uint64_t next;
    uint64_t inode;
    size_t name_length;
    uint8_t type;
} WasiFolderEntry;

typedef struct {
    uint64_t label;
    uint8_t kind;
    _Alignas(8) int32_t source; // A clock or a descriptor.
    int64_t timeout;
    uint64_t precision;
    uint16_t flags;
} WasiSubscription;

typedef struct {
    uint64_t label;
    uint16_t error;
    uint8_t kind;
    uint64_t byte_count;
    uint16_t flags;
} WasiEvent;

_Static_assert(sizeof(WasiDescriptorStatus) == 24 && sizeof(WasiFileStatus) == 64 &&
                   sizeof(WasiFolderEntry) == 24 && sizeof(WasiSubscription) == 48 &&
                   sizeof(WasiEvent) == 32,
               "WASI fixes these sizes");

#define WASI_IMPORT(name, ...)                                                                     \
    __attribute__((import_module("wasi_snapshot_preview1"), import_name(#name))) int32_t           \
    wasi_##name(__VA_ARGS__)

WASI_IMPORT(args_sizes_get, size_t *count, size_t *text_size);
WASI_IMPORT(args_get, char **list, char *text);
WASI_IMPORT(environ_sizes_get, size_t *count, size_t *text_size);
WASI_IMPORT(environ_get, char **list, char *text);
WASI_IMPORT(clock_time_get, OsClock clock, uint64_t precision, int64_t *nanoseconds);
WASI_IMPORT(random_get, void *bytes, size_t length);
WASI_IMPORT(poll_oneoff, const WasiSubscription *wanted, WasiEvent *seen, size_t count,
            size_t *seen_count);

WASI_IMPORT(fd_read, int32_t descriptor, const WasiSpan *spans, size_t count, size_t *moved);
WASI_IMPORT(fd_write, int32_t descriptor, const WasiSpan *spans, size_t count, size_t *moved);
WASI_IMPORT(fd_seek, int32_t descriptor, int64_t distance, int32_t origin, uint64_t *position);
WASI_IMPORT(fd_close, int32_t descriptor);
WASI_IMPORT(fd_fdstat_get, int32_t descriptor, WasiDescriptorStatus *status);
WASI_IMPORT(fd_filestat_get, int32_t descriptor, WasiFileStatus *status);
WASI_IMPORT(fd_prestat_get, int32_t descriptor, WasiPreopen *preopen);
WASI_IMPORT(fd_prestat_dir_name, int32_t descriptor, char *name, size_t length);
WASI_IMPORT(fd_readdir, int32_t folder, char *entries, size_t size, uint64_t start, size_t *used);

WASI_IMPORT(path_open, int32_t folder, uint32_t lookup, const char *path, size_t length,
            uint32_t open_flags, uint64_t rights, uint64_t inherited_rights,
            uint32_t descriptor_flags, int32_t *descriptor);
WASI_IMPORT(path_filestat_get, int32_t folder, uint32_t lookup, const char *path, size_t length,
            WasiFileStatus *status);
WASI_IMPORT(path_create_directory, int32_t folder, const char *path, size_t length);
WASI_IMPORT(path_remove_directory, int32_t folder, const char *path, size_t length);
WASI_IMPORT(path_unlink_file, int32_t folder, const char *path, size_t length);
WASI_IMPORT(path_rename, int32_t old_folder, const char *old_path, size_t old_length,
            int32_t new_folder, const char *new_path, size_t new_length);

__attribute__((import_module("wasi_snapshot_preview1"), import_name("proc_exit"))) _Noreturn void
wasi_proc_exit(int32_t status);

// What the host calls.
__attribute__((export_name("_start"))) void moss_wasi_start(void) __asm__("_start");
__attribute__((export_name("moss_trapped"))) void moss_wasi_trapped(void);
__attribute__((export_name("moss_exit_status"))) int32_t moss_wasi_exit_status(void);

static inline int32_t wasi_kind_of(const WasiFileStatus *status) {
    if (status->type == WASI_TYPE_FILE) return OS_KIND_FILE;
    return status->type == WASI_TYPE_FOLDER ? OS_KIND_FOLDER : OS_KIND_OTHER;
}

// Turns the result of a call into zero or an error of os.h.
int32_t moss_wasi_status(int32_t error);

// Waits until a descriptor is ready, or for a time. Returns false if the host will not.
bool moss_wasi_await(WasiEventKind kind, int32_t source, int64_t timeout);

// A path, as the host wants it: from one of the folders that it opened for us.
typedef struct {
    int32_t folder;
    const char *path;
    size_t length;
    char storage[OS_PATH_SIZE];
} WasiPath;

int32_t moss_wasi_locate(WasiPath *located, const char *path);

#endif
