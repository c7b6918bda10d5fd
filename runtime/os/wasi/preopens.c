// WASI has no root and no current folder, only the folders that the host opened for us, each under
// a name. This finds the one that a path lies in.
#include "runtime/os/wasi/wasi.h"
#include "runtime/program.h"

// Skips any slashes, and any steps that are just `.`.
static const char *next_step(const char *path) {
    while (path[0] == '/' || (path[0] == '.' && (path[1] == '/' || path[1] == '\0'))) path++;
    return path;
}

static bool ends_step(char letter) {
    return letter == '/' || letter == '\0';
}

// What follows `folder` in `path`, or NULL if the path does not start with it.
static const char *path_within(const char *path, const char *folder) {
    if (folder[0] == '/' ? path[0] != '/' : path[0] == '/') return NULL;
    for (;;) {
        path = next_step(path);
        folder = next_step(folder);
        if (*folder == '\0') return path;
        for (; !ends_step(*folder); folder++, path++) {
            if (*folder != *path) return NULL;
        }
        if (!ends_step(*path)) return NULL;
    }
}

// They have the descriptors right after the standard streams.
static bool read_preopen_name(int32_t folder, char name[OS_PATH_SIZE]) {
    WasiPreopen preopen;
    if (wasi_fd_prestat_get(folder, &preopen) != 0 || preopen.name_length >= OS_PATH_SIZE) {
        return false;
    }
    name[preopen.name_length] = '\0';
    return wasi_fd_prestat_dir_name(folder, name, preopen.name_length) == 0;
}

// The innermost folder wins.
static bool find_preopen(WasiPath *located, const char *path) {
    char name[OS_PATH_SIZE];
    const char *best = NULL;
    for (int32_t folder = OS_STANDARD_STREAMS; read_preopen_name(folder, name); folder++) {
        const char *rest = path_within(path, name);
        if (rest == NULL || (best != NULL && rest <= best)) continue;
        best = rest;
        located->folder = folder;
    }
    if (best == NULL) return false;
    located->path = *best == '\0' ? "." : best;
    located->length = __builtin_strlen(located->path);
    return true;
}

static bool identify(const char *path, WasiFileStatus *status) {
    WasiPath located;
    return find_preopen(&located, path) &&
           wasi_path_filestat_get(located.folder, WASI_FOLLOW_LINKS, located.path, located.length,
                                  status) == 0;
}

// `PWD` is often left over from some other folder, so it must agree with `.` where there is one.
static bool is_current_folder(const char *path) {
    WasiFileStatus named;
    WasiFileStatus actual;
    if (path == NULL || path[0] != '/' || !identify(path, &named)) return false;
    return !identify(".", &actual) ||
           (named.device == actual.device && named.inode == actual.inode);
}

static const char *find_current_folder(void) {
    const char *named = moss_find_variable("PWD", sizeof "PWD" - 1);
    if (is_current_folder(named)) return named;
    WasiPath located;
    return find_preopen(&located, ".") || !find_preopen(&located, "/") ? "." : "/";
}

static const char *current_folder(void) {
    static const char *folder;
    if (folder == NULL) folder = find_current_folder();
    return folder;
}

int32_t moss_os_current_folder(char path[OS_PATH_SIZE]) {
    size_t size = __builtin_strlen(current_folder()) + 1;
    if (size > OS_PATH_SIZE) return OS_NAME_TOO_LONG;
    __builtin_memcpy(path, current_folder(), size);
    return 0;
}

// A relative path is made absolute where that can be done, so that `..` may leave the folder.
int32_t moss_wasi_locate(WasiPath *located, const char *path) {
    if (path[0] != '/') {
        size_t start = __builtin_strlen(current_folder()) + 1;
        size_t size = __builtin_strlen(path) + 1;
        if (start + size > OS_PATH_SIZE) return find_preopen(located, path) ? 0 : OS_NAME_TOO_LONG;
        __builtin_memcpy(located->storage, current_folder(), start - 1);
        located->storage[start - 1] = '/';
        __builtin_memcpy(located->storage + start, path, size);
        path = located->storage;
    }
    return find_preopen(located, path) ? 0 : moss_wasi_status(WASI_NOT_CAPABLE);
}
