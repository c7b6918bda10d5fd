// JSON holds only Unicode, but a path or an editor's buffer may hold any bytes.
#ifndef MOSS_DRIVER_SYSTEM_UNICODE_H
#define MOSS_DRIVER_SYSTEM_UNICODE_H

#include "frontend/base/vector.h"

#include <jansson.h>

Text unicode_repair(Arena *arena, const char *bytes, size_t size);

// A JSON string of the bytes, repaired if they need it.
json_t *unicode_json(const char *bytes);

#endif
