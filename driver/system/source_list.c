// Walks folders for source files.
#include "driver/system/source_list.h"

#include "frontend/base/path.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static bool add_folder(Context *context, StringList *paths, const char *folder);

static bool add_entry(Context *context, StringList *paths, const char *folder, const char *name) {
    const char *slash = folder[strlen(folder) - 1] == '/' ? "" : "/";
    const char *path = arena_format(&context->arena, "%s%s%s", folder, slash, name);
    struct stat status;
    if (lstat(path, &status) != 0) return path_report(context, "read", path, errno);
    if (S_ISDIR(status.st_mode)) return add_folder(context, paths, path);
    if (path_is_source(path) && stat(path, &status) == 0 && S_ISREG(status.st_mode)) {
        VECTOR_PUSH(&context->arena, paths, path);
    }
    return true;
}

static int is_visible(const struct dirent *entry) {
    return entry->d_name[0] != '.';
}

static bool add_folder(Context *context, StringList *paths, const char *folder) {
    struct dirent **entries = NULL;
    int count = scandir(folder, &entries, is_visible, alphasort);
    if (count < 0) return path_report(context, "read", folder, errno);
    bool is_whole = true;
    for (int i = 0; i < count; i++) {
        is_whole &= add_entry(context, paths, folder, entries[i]->d_name);
        free(entries[i]);
    }
    free((void *)entries);
    return is_whole;
}

bool source_list_add(Context *context, StringList *paths, const char *path) {
    struct stat status;
    if (stat(path, &status) == 0 && S_ISDIR(status.st_mode)) {
        return add_folder(context, paths, path);
    }
    VECTOR_PUSH(&context->arena, paths, path);
    return true;
}
