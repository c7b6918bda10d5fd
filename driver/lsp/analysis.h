// One run of the checker over a root file and its imports, as the editor has them.
#ifndef MOSS_DRIVER_LSP_ANALYSIS_H
#define MOSS_DRIVER_LSP_ANALYSIS_H

#include "driver/lsp/workspace.h"

typedef VECTOR(UnsavedFile) UnsavedFileList;

// A path that the checker looked at, and a number that changes whenever what is there does.
typedef struct {
    const char *path;
    uint64_t stamp;
} Dependency;

struct Analysis {
    Context context;
    const Workspace *workspace;
    const Document *document; // The root's document; NULL if the root was named by its path.
    uint64_t revision;        // The document's, at the time.
    UnsavedFileList drafts;
    Source *root;
    Sema *sema;
    SemaIndex index;
    Diagnostics diagnostics; // The ones worth showing, in order.
    VECTOR(Dependency) dependencies;
};

// Parses a text that stands in the document's place, and its imports.
Analysis *analysis_of_document(const Workspace *workspace, const Document *document,
                               const char *text, size_t size);

// Parses a file and its imports. `drafts` are read in place of the documents and files that they
// name. Returns NULL if the file cannot be read.
Analysis *analysis_of_file(const Workspace *workspace, const char *path, UnsavedFileList drafts);

void analysis_check(Analysis *analysis);
void analysis_free(Analysis *analysis);

// Checks the document again if anything that it depends on has changed, and says whether it did.
bool analysis_refresh(const Workspace *workspace, Document *document);

// `source` is one of the analysis's own.
const IndexedFile *analysis_file(const Analysis *analysis, const Source *source);
const char *analysis_uri(Arena *arena, const Analysis *analysis, const Source *source);
json_t *analysis_location(Arena *arena, const Analysis *analysis, Span span);

// The name that an offset in the root is in, or at the end of. NULL if there is none.
const SymbolRef *analysis_symbol_ref_at(const Analysis *analysis, uint32_t offset);

#endif
