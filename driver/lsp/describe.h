// Spells a symbol as a line of Moss.
#ifndef MOSS_DRIVER_LSP_DESCRIBE_H
#define MOSS_DRIVER_LSP_DESCRIBE_H

#include "sema/check/index/index.h"

// The symbol's name and type, as they are seen where it is used.
const char *describe_symbol(Arena *arena, const Symbol *symbol, Syntax syntax);

#endif
