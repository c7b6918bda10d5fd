// The machines that programs can be built for.
#ifndef MOSS_DRIVER_TARGET_H
#define MOSS_DRIVER_TARGET_H

#include "frontend/context.h"

typedef struct {
    const char *name; // Also names the folder of its runtime.
    const char *triple;
} Target;

// The machine that the compiler runs on. Returns NULL after reporting that it is not a target.
const Target *target_host(Context *context);

#endif
