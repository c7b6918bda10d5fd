// File names, and the error for a file that cannot be used.
#ifndef MOSS_FRONTEND_BASE_PATH_H
#define MOSS_FRONTEND_BASE_PATH_H

#include "frontend/base/context.h"

#define SOURCE_EXTENSION ".ms"

const char *path_last_part(const char *path);

// `extension` starts with its dot.
bool path_has_extension(const char *path, const char *extension);

// Whether the name ends in `.ms`.
bool path_is_source(const char *path);

// The last part of a path, without any `.ms`.
const char *path_stem(Arena *arena, const char *path);

// The path of `name` in the folder that holds `path`.
const char *path_beside(Arena *arena, const char *path, const char *name);

// The same path, spelled so that no tool takes it for a flag or for a file of flags.
const char *path_as_operand(Arena *arena, const char *path);

// The absolute path, with links followed, or NULL if it leads to nothing.
const char *path_resolve(Arena *arena, const char *path);

// Reports "cannot ACTION `PATH`: REASON" for an errno value. Returns false.
bool path_report(Context *context, const char *action, const char *path, int error);

#endif
