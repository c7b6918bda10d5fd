// From a root file to checked IR. Errors are reported to the context.
#ifndef MOSS_SEMA_SEMA_H
#define MOSS_SEMA_SEMA_H

#include "sema/ir/ir.h"

typedef struct {
    StringList include_folders;
    const char *library_folder;
    bool overflow_panics;
    bool fuses_loops;
    bool verifies;  // Check the IR of each function as it is made.
    FILE *step_log; // If set, is told how many steps of the evaluator each global takes.
} SemaOptions;

typedef struct Sema Sema;

Sema *sema_new(Context *context, SemaOptions options);

// Parses the root and all that it imports. Each step returns false if there has been an error.
bool sema_load(Sema *sema, Source *root);

// Checks the modules and evaluates their globals. Of the standard library, only what is used.
bool sema_check(Sema *sema);

// Returns the program that starts at the root's `main`, or NULL after reporting why there is none.
IrProgram *sema_lower(Sema *sema);

// The same for a library of those `pub` functions of the root that C can call. It has no entry.
IrProgram *sema_lower_library(Sema *sema);

// Lowers functions and evaluates globals as they are asked for.
IrCallbacks sema_callbacks(Sema *sema);

#endif
