// Takes paths apart and puts them together.
#include "frontend/base/path.h"

#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

const char *path_last_part(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

bool path_has_extension(const char *path, const char *extension) {
    const char *name = path_last_part(path);
    const char *dot = strrchr(name, '.');
    return dot && dot != name && strcmp(dot, extension) == 0;
}

bool path_is_source(const char *path) {
    return path_has_extension(path, SOURCE_EXTENSION);
}

const char *path_stem(Arena *arena, const char *path) {
    const char *name = path_last_part(path);
    if (!path_is_source(name)) return name;
    return arena_copy(arena, name, strlen(name) - strlen(SOURCE_EXTENSION));
}

const char *path_beside(Arena *arena, const char *path, const char *name) {
    return arena_format(arena, "%.*s%s", (int)(path_last_part(path) - path), path, name);
}

const char *path_as_operand(Arena *arena, const char *path) {
    return path[0] == '-' || path[0] == '@' ? arena_format(arena, "./%s", path) : path;
}

const char *path_resolve(Arena *arena, const char *path) {
    char resolved[PATH_MAX];
    return realpath(path, resolved) ? arena_copy(arena, resolved, strlen(resolved)) : NULL;
}

bool path_report(Context *context, const char *action, const char *path, int error) {
    const char *reason = strerror(error);
    report_error(context, "file", (Span){0}, "cannot %s `%s`: %c%s", action, path,
                 tolower((unsigned char)reason[0]), reason + 1);
    return false;
}
