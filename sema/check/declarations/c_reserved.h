// The names that a library's header cannot use, because C, C++ or their compilers have taken them.
#ifndef MOSS_SEMA_CHECK_DECLARATIONS_C_RESERVED_H
#define MOSS_SEMA_CHECK_DECLARATIONS_C_RESERVED_H

#include <stdbool.h>

// A keyword, or a macro or a type of the standard headers.
bool c_reserved_by_standard(const char *name);

// A macro that expands only before `(`, so that a parameter may have its name.
bool c_reserved_for_calls(const char *name);

// One of the names that start with `_` and that GCC, Clang or the C library are known to use.
bool c_reserved_by_implementation(const char *name);

#endif
