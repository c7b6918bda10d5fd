// Takes a root file through the compiler's stages. Faults are reported to the context.
#ifndef MOSS_DRIVER_PIPELINE_H
#define MOSS_DRIVER_PIPELINE_H

#include "driver/file.h"
#include "driver/options.h"

// Stops once the modules are checked.
bool pipeline_check(Context *context, const Options *options, const char *path);

// Makes what `options->emit` asks for. The bytes live in the context's arena.
bool pipeline_compile(Context *context, const Options *options, const char *path, Bytes *product);

#endif
