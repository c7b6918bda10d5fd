// A private temporary folder in which other programs can be run. It is removed however the work in
// it ends, an interrupt included.
#ifndef MOSS_DRIVER_SCRATCH_H
#define MOSS_DRIVER_SCRATCH_H

#include "driver/file.h"
#include "driver/interrupt.h"
#include "driver/tool.h"

typedef struct {
    Context *context;
    const char *folder; // Absolute, so no tool takes a path in it for a flag.
    Interrupts interrupts;
} Scratch;

// Returns false after reporting.
bool scratch_open(Context *context, Scratch *scratch);
void scratch_close(const Scratch *scratch);

const char *scratch_path(const Scratch *scratch, const char *name);

// Both return false after reporting.
bool scratch_write(const Scratch *scratch, const char *name, Bytes bytes);
bool scratch_read(const Scratch *scratch, const char *name, Bytes *bytes);

typedef struct {
    const char *name;
    int status;          // As `wait` gives it.
    const char *printed; // On both streams.
} ToolRun;

// Runs a tool to its end. Returns false after reporting that it could not be started.
bool scratch_run(const Scratch *scratch, const Tool *tool, StringList arguments, ToolRun *run);

// Quotes what the tool printed in a diagnostic, and returns whether it succeeded. `task` follows
// "cannot".
bool scratch_report(const Scratch *scratch, const ToolRun *run, const char *task);

#endif
