// A private temporary folder in which other programs can be run. The folder is removed however the
// work in it ends, an interrupt included.
#ifndef MOSS_DRIVER_SYSTEM_TEMP_DIR_H
#define MOSS_DRIVER_SYSTEM_TEMP_DIR_H

#include "driver/system/file.h"
#include "driver/system/interrupt.h"
#include "driver/system/tool.h"

typedef struct {
    Context *context;
    const char *folder; // Absolute, so no tool takes a path in it for a flag.
    Interrupts interrupts;
} TempDir;

// Returns false after reporting.
bool temp_dir_open(Context *context, TempDir *temp_dir);
void temp_dir_close(const TempDir *temp_dir);

const char *temp_dir_path(const TempDir *temp_dir, const char *name);

// Both return false after reporting.
bool temp_dir_write(const TempDir *temp_dir, const char *name, Bytes bytes);
bool temp_dir_read(const TempDir *temp_dir, const char *name, Bytes *bytes);

typedef struct {
    const char *name;
    int status;          // As `wait` gives it.
    const char *printed; // What the tool wrote to both streams.
} ToolRun;

// Runs a tool to its end. Returns false after reporting that it could not be started.
bool temp_dir_run(const TempDir *temp_dir, const Tool *tool, StringList arguments, ToolRun *run);

// Quotes what the tool printed in a diagnostic, and returns whether it succeeded. `task` follows
// "cannot".
bool temp_dir_report(const TempDir *temp_dir, const ToolRun *run, const char *task);

#endif
