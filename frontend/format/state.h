// What the formatter knows about each token. Marking reads the syntax tree to learn what the
// tokens are for, and printing then chooses the white space between them.
#ifndef MOSS_FRONTEND_FORMAT_STATE_H
#define MOSS_FRONTEND_FORMAT_STATE_H

#include "frontend/ast/ast.h"
#include "frontend/lex/token.h"

typedef enum { SPACING_USUAL, SPACING_NONE, SPACING_ONE } Spacing;

// How to print the gap before one token.
typedef struct {
    Spacing spacing;
    bool starts_line;
    bool starts_item;  // The token is not indented as the continuation of an earlier line.
    bool holds_items;  // A `{` whose statements or arms have `starts_item`; commas do not count.
    uint32_t breaks;   // How many gaps up to here keep a line break of the source.
    const Token *head; // For the `{` of a body, or an `else`: the start of its construct.
} Mark;

typedef struct {
    Arena *scratch;
    const Tokens *tokens;
    Mark *marks; // One for each token, and one for the end.
} FormatState;

static inline Mark *format_mark(const FormatState *state, const Token *token) {
    return &state->marks[token - state->tokens->first];
}

FormatState format_state_new(Arena *scratch, const Tokens *tokens, const FileSyntax *file);

// The text lives in `arena`.
const char *format_print(const FormatState *state, Arena *arena);

#endif
