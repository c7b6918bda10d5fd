// The library's functions that take a format and its values, which no Moss signature can say.
#ifndef MOSS_SEMA_TREE_FORMAT_FUNCTIONS_H
#define MOSS_SEMA_TREE_FORMAT_FUNCTIONS_H

#include <stdbool.h>

// `module` is one of the standard library's.
bool library_function_formats(const char *module, const char *name);

#endif
