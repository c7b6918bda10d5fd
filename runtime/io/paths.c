// The services that take a path.
#include "runtime/io/stream.h"
#include "runtime/list.h"
#include "runtime/services.h"

typedef char Path[OS_PATH_SIZE];

// Spells a path for the system, and brings the files up to date for the call that follows.
static int32_t prepare(Path path, const MossList *text) {
    if (text->length >= OS_PATH_SIZE) return OS_NAME_TOO_LONG;
    if (text->length == 0) return OS_NO_ENTRY;
    if (moss_rt_str_find_byte(text, '\0', 0) >= 0) return OS_INVALID_ARGUMENT;
    __builtin_memcpy(path, text->items, (size_t)text->length);
    path[text->length] = '\0';
    moss_streams_flush();
    return 0;
}

static int32_t apply(int32_t (*operation)(const char *), const MossList *text) {
    Path path;
    int32_t error = prepare(path, text);
    return error < 0 ? error : operation(path);
}

int32_t moss_rt_open(const MossList *path, int64_t flags, int64_t mode) {
    Path spelled;
    int32_t error = prepare(spelled, path);
    if (error < 0) return error;
    int32_t descriptor = moss_os_open(spelled, (uint32_t)flags, (uint32_t)mode);
    bool is_read_only = (flags & OS_ACCESS_MASK) == OS_READ_ONLY;
    if (descriptor >= 0) moss_stream_open(descriptor, spelled, is_read_only);
    return descriptor;
}

int32_t moss_rt_unlink(const MossList *path) {
    return apply(moss_os_remove_file, path);
}

int32_t moss_rt_make_folder(const MossList *path) {
    return apply(moss_os_make_folder, path);
}

int32_t moss_rt_remove_folder(const MossList *path) {
    return apply(moss_os_remove_folder, path);
}

int32_t moss_rt_rename(const MossList *from, const MossList *to) {
    Path old_path;
    Path new_path;
    int32_t error = prepare(old_path, from);
    if (error == 0) error = prepare(new_path, to);
    return error < 0 ? error : moss_os_rename(old_path, new_path);
}

int32_t moss_rt_inspect(const MossList *path, int64_t *size) {
    Path spelled;
    int32_t error = prepare(spelled, path);
    return error < 0 ? error : moss_os_inspect(spelled, size);
}

static bool is_dot_or_dots(const char *name) {
    return name[0] == '.' && name[name[1] == '.' ? 2 : 1] == '\0';
}

static void append_with_nul(void *names, const char *name) {
    if (!is_dot_or_dots(name)) str_append(names, name, __builtin_strlen(name) + 1);
}

static int32_t append_names(MossList *names, const char *path) {
    int32_t folder = moss_os_open(path, OS_ONLY_FOLDER, 0);
    if (folder < 0) return folder;
    int32_t status = moss_os_visit_folder(folder, append_with_nul, names);
    moss_os_close(folder);
    return status;
}

void moss_rt_list_folder(MossList *names, const MossList *path, int32_t *status) {
    Path spelled;
    *names = (MossList){0};
    *status = prepare(spelled, path);
    if (*status == 0) *status = append_names(names, spelled);
}

void moss_rt_current_folder(MossList *path, int32_t *status) {
    Path spelled;
    *status = moss_os_current_folder(spelled);
    moss_rt_from_c_string(path, *status == 0 ? spelled : NULL);
}
