// Runs an executable that is only in memory: directly, or under its target's emulator.
#ifndef MOSS_DRIVER_COMPILE_RUNNER_H
#define MOSS_DRIVER_COMPILE_RUNNER_H

#include "driver/cli/target.h"
#include "driver/system/file.h"

typedef struct {
    Arena *arena;
    const char *emulator; // NULL on the host.
    const char *launcher; // The script that node runs; NULL for other emulators.
} Runner;

// Returns false after reporting what to install.
bool runner_open(Context *context, const Target *target, Runner *runner);

// Replaces this process with the program, whose name is the first of `arguments`. To outlive the
// program, call this in a child. Returns an errno value, and only if it fails.
int runner_become(const Runner *runner, Bytes executable, StringList arguments);

#endif
