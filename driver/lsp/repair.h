// Makes half-typed code whole, so that the checker can reach the cursor.
#ifndef MOSS_DRIVER_LSP_REPAIR_H
#define MOSS_DRIVER_LSP_REPAIR_H

#include "frontend/lex/lexer.h"

#define REPAIR_NAME "half_typed"

// Returns the source's text with that name in place of `word`, which may be empty. If the
// declaration does not parse then, the rest of it gives way to whatever lets it.
Text repair_at(Arena *arena, const Tokens *tokens, Span word);

#endif
