// Files and folders by name under WASI.
#include "runtime/os/wasi/wasi.h"

// WASI keeps the flags that act once apart from those that stay with the descriptor.
static const struct {
    uint32_t ours;
    uint8_t of_opening;
    uint8_t of_descriptor;
} flag_table[] = {
    {OS_CREATE, .of_opening = 1},        {OS_ONLY_FOLDER, .of_opening = 2},
    {OS_EXCLUSIVE, .of_opening = 4},     {OS_TRUNCATE, .of_opening = 8},
    {OS_APPEND, .of_descriptor = 1},     {OS_SYNC_DATA, .of_descriptor = 2},
    {OS_NO_WAITING, .of_descriptor = 4}, {OS_SYNC_ALL, .of_descriptor = 16},
};

// The host works out from these whether to open for reading, for writing or for both.
static uint64_t rights_for(uint32_t flags) {
    uint64_t rights = WASI_MAY_SEEK | WASI_MAY_INSPECT | WASI_MAY_POLL;
    if ((flags & OS_ACCESS_MASK) != OS_WRITE_ONLY) rights |= WASI_MAY_READ | WASI_MAY_LIST;
    if ((flags & OS_ACCESS_MASK) != OS_READ_ONLY) rights |= WASI_MAY_WRITE;
    return rights;
}

int32_t moss_os_open(const char *path, uint32_t flags, uint32_t mode) {
    (void)mode; // WASI has no permissions.
    WasiPath located;
    int32_t error = moss_wasi_locate(&located, path);
    if (error < 0) return error;
    uint32_t of_opening = 0;
    uint32_t of_descriptor = 0;
    for (size_t i = 0; i < sizeof flag_table / sizeof flag_table[0]; i++) {
        if (!(flags & flag_table[i].ours)) continue;
        of_opening |= flag_table[i].of_opening;
        of_descriptor |= flag_table[i].of_descriptor;
    }
    uint32_t lookup = flags & OS_NO_FOLLOWING ? 0 : WASI_FOLLOW_LINKS;
    int32_t descriptor;
    error = wasi_path_open(located.folder, lookup, located.path, located.length, of_opening,
                           rights_for(flags), 0, of_descriptor, &descriptor);
    return error != 0 ? moss_wasi_status(error) : descriptor;
}

int32_t moss_os_inspect(const char *path, int64_t *size) {
    WasiPath located;
    int32_t error = moss_wasi_locate(&located, path);
    if (error < 0) return error;
    WasiFileStatus status = {0};
    error = wasi_path_filestat_get(located.folder, WASI_FOLLOW_LINKS, located.path, located.length,
                                   &status);
    *size = status.size;
    return error != 0 ? moss_wasi_status(error) : wasi_kind_of(&status);
}

static int32_t apply(int32_t (*call)(int32_t, const char *, size_t), const char *path) {
    WasiPath located;
    int32_t error = moss_wasi_locate(&located, path);
    return error < 0 ? error : moss_wasi_status(call(located.folder, located.path, located.length));
}

int32_t moss_os_remove_file(const char *path) {
    return apply(wasi_path_unlink_file, path);
}

int32_t moss_os_make_folder(const char *path) {
    return apply(wasi_path_create_directory, path);
}

int32_t moss_os_remove_folder(const char *path) {
    return apply(wasi_path_remove_directory, path);
}

int32_t moss_os_rename(const char *from, const char *to) {
    WasiPath old;
    WasiPath new;
    int32_t error = moss_wasi_locate(&old, from);
    if (error == 0) error = moss_wasi_locate(&new, to);
    if (error != 0) return error;
    return moss_wasi_status(
        wasi_path_rename(old.folder, old.path, old.length, new.folder, new.path, new.length));
}

// The last entry may be cut short. Returns where the next batch starts, which is at that entry.
static uint64_t visit_batch(char *entries, size_t size, OsNameVisitor visit, void *context) {
    uint64_t next = 0;
    for (WasiFolderEntry entry; size >= sizeof entry; next = entry.next) {
        __builtin_memcpy(&entry, entries, sizeof entry);
        if (entry.name_length > size - sizeof entry) break;
        // Sliding the name over its header makes room for a NUL.
        __builtin_memmove(entries, entries + sizeof entry, entry.name_length);
        entries[entry.name_length] = '\0';
        visit(context, entries);
        entries += sizeof entry + entry.name_length;
        size -= sizeof entry + entry.name_length;
    }
    return next;
}

int32_t moss_os_visit_folder(int32_t folder, OsNameVisitor visit, void *context) {
    char entries[8 * OS_PATH_SIZE];
    uint64_t start = 0;
    for (size_t used = sizeof entries; used == sizeof entries;) {
        int32_t error = wasi_fd_readdir(folder, entries, sizeof entries, start, &used);
        if (error != 0) return moss_wasi_status(error);
        start = visit_batch(entries, used, visit, context);
    }
    return 0;
}
