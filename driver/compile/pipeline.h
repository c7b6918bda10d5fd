// Takes a root file through the compiler's stages. Errors are reported to the context.
#ifndef MOSS_DRIVER_COMPILE_PIPELINE_H
#define MOSS_DRIVER_COMPILE_PIPELINE_H

#include "driver/cli/options.h"
#include "driver/compile/product.h"

// A program that is run at once gets backtraces, as its size does not matter.
typedef enum { PURPOSE_KEEP, PURPOSE_RUN } Purpose;

// Stops once the modules are checked.
bool pipeline_check(Context *context, const Options *options, const char *path);

// Makes what `options->emit` asks for.
bool pipeline_compile(Context *context, const Options *options, const char *path, Purpose purpose,
                      Product *product);

// Checks the root with all its tests, and makes a program of those that `options->filter` picks.
// If it picks none, there is no program.
bool pipeline_compile_tests(Context *context, const Options *options, const char *path,
                            Product *product);

#endif
