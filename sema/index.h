// What the checker can tell an editor: what each name in the source stands for, and which names
// could be written at the cursor.
#ifndef MOSS_SEMA_INDEX_H
#define MOSS_SEMA_INDEX_H

#include "sema/sema.h"

typedef enum {
    SYMBOL_VARIABLE,
    SYMBOL_GLOBAL,
    SYMBOL_FUNCTION,
    SYMBOL_TYPE,
    SYMBOL_FIELD,
    SYMBOL_ENUM_MEMBER,
    SYMBOL_MODULE,
} SymbolKind;

typedef struct {
    SymbolKind kind;
    Name name;
    Span definition;           // Of its name, which is its identity. A module's is in the `use`.
    Type *type;                // As seen from the mention; NULL if there is none or it is unknown.
    const char *documentation; // May be NULL.
    const Source *module;      // The file that a module is, if it was found.
} Symbol;

// A definition counts as a mention. Code that is checked twice is listed twice; the later is right.
typedef struct {
    Span span;
    Symbol symbol;
} Mention;

typedef struct {
    // Gives the text of a file that has unsaved changes, or NULL. May itself be NULL.
    Source *(*read_unsaved)(void *data, Context *context, const char *path);
    void *data;
    Span cursor; // An empty span in a name; with no source, no candidates are gathered.

    VECTOR(Mention) mentions;
    VECTOR(Symbol) candidates; // The nearest first.
} SemaIndex;

// Call it before sema_load. From then on sema_check also works on files with syntax errors, so
// that half-typed code has answers too.
void sema_attach_index(Sema *sema, SemaIndex *index);

#endif
