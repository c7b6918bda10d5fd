// The state that every stage of one compilation shares. There is no global state, so a process
// can compile again and again. A zeroed Context is ready for use.
#ifndef MOSS_FRONTEND_BASE_CONTEXT_H
#define MOSS_FRONTEND_BASE_CONTEXT_H

#include "frontend/base/diagnostic.h"
#include "frontend/base/name.h"

struct Context {
    Arena arena;
    NameTable names;
    Diagnostics diagnostics;
    VECTOR(const Source *) sources; // Every source made in this context, in order.
};

Name context_name(Context *context, const char *string);
void context_free(Context *context);

#endif
