// The machines that code can be made for.
#ifndef MOSS_DRIVER_CLI_TARGET_H
#define MOSS_DRIVER_CLI_TARGET_H

#include "driver/system/tool.h"

typedef struct {
    const char *name; // Also names the folder of its runtime.
    const char *triple;
    const char *summary;
    const Tool *emulator; // Runs its programs on another machine. NULL if it has no runtime.
    bool is_wasm;
} Target;

// The targets that have a runtime. Ends in a target with no name.
extern const Target target_table[];

// The machine that the compiler runs on. Returns NULL after reporting that it is not a target.
const Target *target_host(Context *context);

// Takes a name or a triple. A target outside the table has no runtime. Returns NULL after
// reporting.
const Target *target_find(Context *context, const char *text);

bool target_is_host(const Target *target);

static inline bool target_has_runtime(const Target *target) {
    return target->emulator != NULL;
}

#endif
