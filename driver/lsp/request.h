// A request about a document, and the functions that answer each kind.
#ifndef MOSS_DRIVER_LSP_REQUEST_H
#define MOSS_DRIVER_LSP_REQUEST_H

#include "driver/lsp/analysis.h"

typedef struct {
    Context *context; // Freed once the request is answered, and so is `arena`, which is its own.
    Arena *arena;
    const Workspace *workspace;
    const json_t *params;
    const Document *document;
    const Analysis *analysis; // The document's. NULL for a request that makes its own.
    const char *refusal;      // Set to answer with an error that the editor shows.
} Request;

// The command that stands for a code action. Its one argument is the `WorkspaceEdit` to apply.
#define FIX_COMMAND "moss.applyFix"

// Returns the result, or NULL for null.
typedef json_t *Answer(Request *request);

Answer answer_code_action;
Answer answer_completion;
Answer answer_definition;
Answer answer_document_symbol;
Answer answer_formatting;
Answer answer_hover;
Answer answer_prepare_rename;
Answer answer_references;
Answer answer_rename;

// The document's text, decoded in the request's context.
Source *request_source(const Request *request);

// Where the request's `position` is, in a source with the document's text.
uint32_t request_offset(const Request *request, const Source *source);

// The name at the request's `position`, or NULL.
const SymbolRef *request_symbol_ref(const Request *request);

#endif
