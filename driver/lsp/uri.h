// Converts between paths and `file:` URIs.
#ifndef MOSS_DRIVER_LSP_URI_H
#define MOSS_DRIVER_LSP_URI_H

#include "frontend/base/vector.h"

// Returns NULL for a URI that names no file on this machine.
const char *uri_to_path(Arena *arena, const char *uri);

// `path` is absolute.
const char *uri_from_path(Arena *arena, const char *path);

#endif
