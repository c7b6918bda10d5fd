// The other programs that the compiler starts, and how it finds them.
#ifndef MOSS_DRIVER_SYSTEM_TOOL_H
#define MOSS_DRIVER_SYSTEM_TOOL_H

#include "frontend/base/context.h"

enum { TOOL_NAME_LIMIT = 8 };

typedef struct {
    const char *names[TOOL_NAME_LIMIT]; // Best first. One without a slash is sought in $PATH.
    const char *package;                // Debian's.
    const char *job; // Completes a sentence after "which", in the error for a missing tool.
} Tool;

extern const Tool tool_host_linker;
extern const Tool tool_cross_linker;
extern const Tool tool_wasm_linker;
extern const Tool tool_host_c_compiler;
extern const Tool tool_cross_c_compiler;
extern const Tool tool_archiver;

// Returns the tool's path, or NULL if it is not installed.
const char *tool_find(Arena *arena, const Tool *tool);

// As tool_find, but reports what to install if the tool is missing.
const char *tool_require(Context *context, const Tool *tool);

#endif
