// Links a program's object with the runtime.
#ifndef MOSS_DRIVER_LINK_H
#define MOSS_DRIVER_LINK_H

#include "driver/file.h"
#include "sema/ir/ir.h"

typedef struct {
    const IrProgram *program;
    Bytes object;
    const char *runtime_folder; // The target's.
    bool is_static;
    bool keeps_symbols;
} Link;

// Leaves no file behind. Returns false after reporting to the program's context.
bool link_executable(const Link *link, Bytes *executable);

#endif
