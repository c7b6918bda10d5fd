// Keeps the editor's list of errors and warnings up to date.
#ifndef MOSS_DRIVER_LSP_PROBLEMS_H
#define MOSS_DRIVER_LSP_PROBLEMS_H

#include "driver/lsp/analysis.h"

// The most diagnostics that one file shows. More would only make the editor slow.
enum { PROBLEM_LIMIT = 200 };

// A zeroed Problems is ready for use.
typedef struct {
    json_t *sent;  // The diagnostics that the client has, by URI.
    bool is_stale; // A document has been closed since the last were sent.
} Problems;

// Brings each open document's analysis up to date, and sends the diagnostics that may have changed.
void problems_publish(Problems *problems, const Workspace *workspace);

// The protocol's form of a diagnostic.
json_t *problem_json(Arena *arena, const Analysis *analysis, const Diagnostic *diagnostic);

#endif
