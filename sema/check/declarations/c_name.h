// Turns Moss's names into ones that C and C++ accept.
#ifndef MOSS_SEMA_CHECK_DECLARATIONS_C_NAME_H
#define MOSS_SEMA_CHECK_DECLARATIONS_C_NAME_H

#include "frontend/base/vector.h"

// A prime becomes `_prime`, a letter outside ASCII `_uXXXX`, and any other sign `_`. A name that
// starts with a digit gets `_` before it, and one that C or C++ has a use for gets `_` after it.
// If that one starts with `_`, it gets `moss` before it instead.
const char *c_name_spell(Arena *arena, const char *name);
const char *c_name_spell_function(Arena *arena, const char *name);

#endif
