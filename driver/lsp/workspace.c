// Keeps each open document's text in step with the editor's.
#include "driver/lsp/workspace.h"

#include "driver/lsp/analysis.h"
#include "driver/lsp/position.h"
#include "driver/lsp/uri.h"
#include "frontend/base/limits.h"
#include "frontend/base/path.h"

#include <string.h>

#define BYTE_ORDER_MARK "\uFEFF"

const char *workspace_real_path(Arena *arena, const char *path) {
    const char *resolved = path_resolve(arena, path);
    if (resolved) return resolved;
    const char *folder = path[0] == '/' ? path_resolve(arena, path_beside(arena, path, ".")) : NULL;
    if (!folder) return arena_copy(arena, path, strlen(path));
    return arena_format(arena, "%s/%s", folder[1] ? folder : "", path_last_part(path));
}

Document *workspace_find_uri(const Workspace *workspace, const char *uri) {
    Arena scratch = {0};
    const char *path = uri_to_path(&scratch, uri);
    Document *document = workspace->documents;
    while (document && strcmp(document->path, path ? path : uri) != 0) document = document->next;
    arena_free(&scratch);
    return document;
}

Document *workspace_find_file(const Workspace *workspace, const char *real_path) {
    Document *document = workspace->documents;
    while (document && strcmp(document->file.real_path, real_path) != 0) document = document->next;
    return document;
}

bool document_has_mark(const Document *document) {
    return strncmp(document->text, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)) == 0;
}

// The compiler would drop a byte order mark, but the editor counts it as a column.
static UnsavedFile file_of(Document *document) {
    const char *real_path = document->file.real_path;
    if (!document_has_mark(document))
        return (UnsavedFile){real_path, document->text, document->size};
    size_t skipped = strlen(BYTE_ORDER_MARK) - 1;
    size_t size = document->size - skipped;
    char *text = arena_copy(&document->text_arena, document->text + skipped, size);
    text[0] = ' ';
    return (UnsavedFile){real_path, text, size};
}

static void replace_text(Workspace *workspace, Document *document, size_t start, size_t end,
                         const json_t *replacement) {
    size_t added = json_string_length(replacement);
    size_t size = start + added + (document->size - end);
    if (size > SOURCE_SIZE_LIMIT) return;
    Arena arena = {0};
    char *text = arena_allocate(&arena, size + 1);
    memcpy(text, document->text, start);
    memcpy(text + start, json_string_value(replacement), added);
    memcpy(text + start + added, document->text + end, document->size - end);
    arena_free(&document->text_arena);
    document->text_arena = arena;
    document->text = text;
    document->size = size;
    document->file = file_of(document);
    document->revision = ++workspace->revision_count;
}

void workspace_edit(Workspace *workspace, Document *document, const json_t *change) {
    const json_t *text = json_object_get(change, "text");
    const json_t *range = json_object_get(change, "range");
    if (!json_is_string(text)) return;
    uint32_t size = (uint32_t)document->size;
    if (!range || json_is_null(range)) {
        replace_text(workspace, document, 0, size, text);
    } else if (range_is_valid(range)) {
        const char *old = document->text;
        uint32_t start = position_offset(old, size, json_object_get(range, "start"));
        uint32_t end = position_offset(old, size, json_object_get(range, "end"));
        if (start <= end) replace_text(workspace, document, start, end, text);
    }
}

static Document *document_new(Workspace *workspace, const char *uri) {
    Arena arena = {0};
    Document *document = ARENA_NEW(&arena, Document);
    document->uri = arena_copy(&arena, uri, strlen(uri));
    const char *path = uri_to_path(&arena, uri);
    document->path = path ? path : document->uri;
    document->file = (UnsavedFile){workspace_real_path(&arena, document->path), "", 0};
    document->text = "";
    document->arena = arena;
    document->next = workspace->documents;
    workspace->documents = document;
    return document;
}

void workspace_open(Workspace *workspace, const json_t *item) {
    const char *uri = json_string_value(json_object_get(item, "uri"));
    const json_t *text = json_object_get(item, "text");
    if (!uri || !json_is_string(text)) return;
    Document *document = workspace_find_uri(workspace, uri);
    if (!document) document = document_new(workspace, uri);
    document->version = json_integer_value(json_object_get(item, "version"));
    replace_text(workspace, document, 0, document->size, text);
}

void workspace_close(Workspace *workspace, Document *document) {
    Document **link = &workspace->documents;
    while (*link != document) link = &(*link)->next;
    *link = document->next;
    analysis_free(document->analysis);
    arena_free(&document->text_arena);
    Arena arena = document->arena;
    arena_free(&arena);
}
