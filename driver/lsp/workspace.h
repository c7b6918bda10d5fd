// What the editor has open: its folders, and the documents whose text it owns.
#ifndef MOSS_DRIVER_LSP_WORKSPACE_H
#define MOSS_DRIVER_LSP_WORKSPACE_H

#include "driver/lsp/client.h"
#include "sema/check/index/index.h"

#include <jansson.h>

typedef struct Analysis Analysis;

typedef struct Document {
    struct Document *next;
    const char *uri;  // As the client spells it.
    const char *path; // The URI itself, if it names no file.
    const char *text; // As the editor has it.
    size_t size;
    UnsavedFile file;   // The same, but with a space in place of a byte order mark.
    json_int_t version; // The client's number for this text.
    uint64_t revision;  // The server's number, unique among all texts of all documents.
    Analysis *analysis; // The last one, which may be out of date. NULL before the first.
    bool is_published;  // The client has the diagnostics of that analysis.
    Arena arena;
    Arena text_arena; // Made afresh for each edit.
} Document;

// A zeroed Workspace is empty.
typedef struct {
    SemaOptions options;
    Client client;
    json_t *folders; // An object whose keys are their URIs.
    Document *documents;
    uint64_t revision_count;
} Workspace;

// A file's identity: its path with links followed, even if the file itself is yet to be saved.
const char *workspace_real_path(Arena *arena, const char *path);

// Each returns NULL if there is none.
Document *workspace_find_uri(const Workspace *workspace, const char *uri);
Document *workspace_find_file(const Workspace *workspace, const char *real_path);

// A byte order mark must stay first, so an edit of such a document starts at offset 1 or later.
bool document_has_mark(const Document *document);

// Takes a `TextDocumentItem`, and ignores one that is malformed.
void workspace_open(Workspace *workspace, const json_t *item);

// Applies a `TextDocumentContentChangeEvent`, and ignores one that is malformed.
void workspace_edit(Workspace *workspace, Document *document, const json_t *change);
void workspace_close(Workspace *workspace, Document *document);

#endif
