// Joins a program's object with the runtime, into an executable or a static library.
#ifndef MOSS_DRIVER_COMPILE_LINK_H
#define MOSS_DRIVER_COMPILE_LINK_H

#include "driver/cli/options.h"
#include "driver/compile/product.h"

typedef struct {
    const IrProgram *program;
    const Options *options;
    const char *runtime_folder; // The target's.
    bool runs_at_once;          // In this folder, and is not kept.
} Link;

// Replaces the object in `product`, and leaves no file behind. Returns false after reporting to
// the program's context.
bool link_product(const Link *link, Product *product);

#endif
