// Makes half-typed code whole, so that the checker can reach the cursor.
#ifndef MOSS_DRIVER_LSP_REPAIR_H
#define MOSS_DRIVER_LSP_REPAIR_H

#include "frontend/lexer.h"

#define REPAIR_NAME "half_typed"

// Returns the source's text with that name at `offset`. The rest of that declaration, which cannot
// bring anything into scope there, gives way to whatever lets it parse.
Text repair_at(Arena *arena, const Tokens *tokens, uint32_t offset);

#endif
