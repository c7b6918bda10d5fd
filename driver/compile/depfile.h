// Says which files an output was made from, in the form that Make and Ninja read.
#ifndef MOSS_DRIVER_COMPILE_DEPFILE_H
#define MOSS_DRIVER_COMPILE_DEPFILE_H

#include "frontend/base/context.h"

// `c_rules` are as in a Product. Returns NULL after reporting a path that Make cannot spell.
const char *depfile_text(Context *context, const char *output, StringList inputs,
                         StringList c_rules);

#endif
