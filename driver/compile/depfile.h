// Says which files an output was made from, in the form that Make and Ninja read.
#ifndef MOSS_DRIVER_COMPILE_DEPFILE_H
#define MOSS_DRIVER_COMPILE_DEPFILE_H

#include "frontend/base/context.h"

// Says that `output` depends on the inputs. Returns NULL after an error.
const char *depfile_text(Context *context, const char *output, StringList inputs);

// Adds the headers that a C compiler's one rule names after its source file.
void depfile_read_inputs(Arena *arena, const char *rule, StringList *inputs);

#endif
