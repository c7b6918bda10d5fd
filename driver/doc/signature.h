// Spells a public declaration as the users of its module see it, in the file's own syntax.
#ifndef MOSS_DRIVER_DOC_SIGNATURE_H
#define MOSS_DRIVER_DOC_SIGNATURE_H

#include "frontend/ast/ast.h"
#include "frontend/base/map.h"
#include "frontend/lex/token.h"

typedef struct {
    Arena *arena;
    Tokens tokens;
    const char *tag; // What a caller in another module needs for any of this one's effects.
    StringList private_names;
    Map global_types; // From a Name to a spelling, for the types that the checker could find.
} Signer;

// Whether the declaration is of globals, and its text does not give their types.
bool signature_needs_type(const Node *node);

// `name` is one of those that `node` declares.
const char *signature_of(const Signer *signer, const Node *node, Identifier name);

#endif
