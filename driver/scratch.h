// A private temporary folder in which other programs can be run. It is removed however the work in
// it ends, an interrupt included.
#ifndef MOSS_DRIVER_SCRATCH_H
#define MOSS_DRIVER_SCRATCH_H

#include "driver/interrupt.h"
#include "frontend/context.h"

typedef struct {
    Context *context;
    const char *folder; // Absolute, so no tool takes a path in it for a flag.
    Interrupts interrupts;
} Scratch;

// Returns false after reporting.
bool scratch_open(Context *context, Scratch *scratch);
void scratch_close(const Scratch *scratch);

const char *scratch_path(const Scratch *scratch, const char *name);

// Runs the first of `programs` that is installed; the list ends in NULL. What it prints becomes a
// diagnostic. Returns whether it succeeded.
bool scratch_run(const Scratch *scratch, const char *const *programs, StringList arguments);

#endif
