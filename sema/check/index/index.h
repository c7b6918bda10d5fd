// What the checker can tell an editor: what each name in the source stands for, and which names
// could be written at the cursor.
#ifndef MOSS_SEMA_CHECK_INDEX_INDEX_H
#define MOSS_SEMA_CHECK_INDEX_INDEX_H

#include "frontend/ast/ast.h"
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
    bool is_public; // Other modules may name it.
    Name name;
    Span definition; // The defining name, which identifies the symbol. A module's is in the `use`.
    Type *type;      // As seen where the name is written; NULL if there is none or it is unknown.
    const char *documentation;          // May be NULL.
    union {                             // Each is NULL if it is not known.
        const FunctionSyntax *function; // Of a function, and of a variable that is defined as one.
        const Node *declaration;        // Of a global or a type. A type parameter has none.
        const Source *module;
    };
} Symbol;

// One occurrence of a symbol's name, its definition included. Code that is checked twice is listed
// twice, and the later entry is right. One name can stand for several symbols, as in
// `{ name } = pet`.
typedef struct {
    Span span;
    Symbol symbol;
    bool is_in_instance; // True of one instance of a generic, perhaps not of all.
} SymbolRef;

typedef struct {
    const FileSyntax *syntax;
    const char *real_path; // The path as given, if that leads to no file.
    bool is_standard;
} IndexedFile;

// A text that is read in place of a file, which need not exist.
typedef struct {
    const char *real_path;
    const char *text;
    size_t size;
} UnsavedFile;

// The code of the warning about a global that was too slow to evaluate while the user waits.
#define INDEX_NOT_EVALUATED "not-evaluated"

typedef struct {
    // Gives NULL for a file that is to be read from the disk. May itself be NULL.
    const UnsavedFile *(*find_unsaved)(void *data, const char *path);
    void *data;
    Span cursor; // An empty span in a name; with no source, no candidates are gathered.

    VECTOR(IndexedFile) files; // The root first.
    VECTOR(SymbolRef) symbol_refs;
    VECTOR(Symbol) candidates; // The nearest first.
    bool limits_evaluation;    // Give up early on globals that are slow to evaluate.
    uint32_t evaluation_count;

    // For tools that rewrite source: what the checker made of each Node, if it is asked.
    bool notes_syntax;
    Map expressions; // To an Expr.
    Map types;       // To a Type.
} SemaIndex;

// Call this before sema_load. From then on sema_check also works on files with syntax errors, so
// that half-typed code has answers too.
void sema_attach_index(Sema *sema, SemaIndex *index);

#endif
