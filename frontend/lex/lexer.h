// Turns the text of a file in either syntax into tokens.
#ifndef MOSS_FRONTEND_LEX_LEXER_H
#define MOSS_FRONTEND_LEX_LEXER_H

#include "frontend/base/context.h"
#include "frontend/lex/token.h"

// Sets `source->syntax` from the first declaration. The tokens and comments live in `scratch`, and
// the texts that they point to in the context. Every bracket in the result has its partner: a
// declaration whose brackets do not pair is reported, and its tokens become TOKEN_ERROR.
Tokens lex_source(Context *context, Arena *scratch, Source *source);

#endif
