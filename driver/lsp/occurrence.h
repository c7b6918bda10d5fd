// The occurrences of one symbol in the whole workspace.
#ifndef MOSS_DRIVER_LSP_OCCURRENCE_H
#define MOSS_DRIVER_LSP_OCCURRENCE_H

#include "driver/lsp/request.h"

// A copy of a file that outlives the analyses that read it, so that spans compare across them.
typedef struct {
    Source source; // First, so that a span leads to its file. Its path is the real one.
    const char *uri;
    bool is_standard;
    bool has_syntax_errors;
} SearchedFile;

typedef struct {
    Span span;
    Span definition;
    SymbolKind kind;
    bool is_public;
} Occurrence;
typedef VECTOR(Occurrence) OccurrenceList;

typedef struct {
    OccurrenceList occurrences; // In order of file and offset, with each span once.
    StringList roots;           // The paths of the programs and modules that can see the symbol.
    VECTOR(const SearchedFile *) files; // The roots' files that have the name in their text.
    bool is_standard; // The standard library defines the symbol, or one that is tied to it.
} Search;

// One name can stand for two symbols: `{ name } = pet` is a field and a variable, and in a generic
// `x.name` may be the field of several records. `follows_ties` finds the occurrences of all of
// them.
Search occurrences_find(const Request *request, const SymbolRef *symbol_ref, bool follows_ties);

static inline const SearchedFile *occurrence_file(Span span) {
    return (const SearchedFile *)span.source;
}

#endif
