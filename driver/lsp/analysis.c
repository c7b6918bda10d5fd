// Runs the checker for the editor, and knows when its answers have gone out of date.
#include "driver/lsp/analysis.h"

#include "driver/lsp/position.h"
#include "driver/lsp/uri.h"
#include "sema/check/declarations/testing.h"

#include <string.h>
#include <sys/stat.h>

static const Document *document_at(const Workspace *workspace, const char *path) {
    Arena scratch = {0};
    const Document *document = workspace_find_file(workspace, workspace_real_path(&scratch, path));
    arena_free(&scratch);
    return document;
}

// Not every editor tells of changes on the disk, so the disk itself is asked.
static uint64_t stamp_of(const Workspace *workspace, const char *path) {
    const Document *document = document_at(workspace, path);
    if (document) return document->revision;
    struct stat status;
    if (stat(path, &status) != 0) return 0;
    uint64_t nanoseconds = (uint64_t)status.st_ctim.tv_sec * 1000000000 + status.st_ctim.tv_nsec;
    return (nanoseconds * 31 + status.st_ino) * 31 + (uint64_t)status.st_size;
}

static void depend_on(Analysis *analysis, const char *path) {
    Name name = context_name(&analysis->context, path);
    for (uint32_t i = 0; i < analysis->dependencies.count; i++) {
        if (analysis->dependencies.items[i].path == name) return;
    }
    VECTOR_PUSH(&analysis->context.arena, &analysis->dependencies,
                (Dependency){name, stamp_of(analysis->workspace, path)});
}

// The checker calls this for each path that it tries, so a missing module is recorded as a
// dependency too.
static const UnsavedFile *find_unsaved(void *data, const char *path) {
    Analysis *analysis = data;
    depend_on(analysis, path);
    const char *real_path = workspace_real_path(&analysis->context.arena, path);
    for (uint32_t i = 0; i < analysis->drafts.count; i++) {
        const UnsavedFile *draft = &analysis->drafts.items[i];
        if (strcmp(draft->real_path, real_path) == 0) return draft;
    }
    const Document *document = workspace_find_file(analysis->workspace, real_path);
    return document ? &document->file : NULL;
}

static Analysis *analysis_new(const Workspace *workspace, UnsavedFileList drafts) {
    Arena arena = {0};
    Analysis *analysis = ARENA_NEW(&arena, Analysis);
    *analysis = (Analysis){
        .context.arena = arena,
        .workspace = workspace,
        .drafts = drafts,
        .index = {.find_unsaved = find_unsaved, .data = analysis, .limits_evaluation = true},
    };
    return analysis;
}

static Analysis *load_root(Analysis *analysis, Source *root) {
    analysis->root = root;
    analysis->sema = sema_new(&analysis->context, analysis->workspace->options);
    sema_attach_index(analysis->sema, &analysis->index);
    sema_load(analysis->sema, root);
    return analysis;
}

Analysis *analysis_of_document(const Workspace *workspace, const Document *document,
                               const char *text, size_t size) {
    Analysis *analysis = analysis_new(workspace, (UnsavedFileList){0});
    analysis->document = document;
    analysis->revision = document->revision;
    return load_root(analysis, source_from_bytes(&analysis->context, document->path, text, size));
}

Analysis *analysis_of_file(const Workspace *workspace, const char *path, UnsavedFileList drafts) {
    Analysis *analysis = analysis_new(workspace, drafts);
    Context *context = &analysis->context;
    const UnsavedFile *unsaved = find_unsaved(analysis, path);
    const char *reason = NULL;
    Source *root = unsaved ? source_from_bytes(context, path, unsaved->text, unsaved->size)
                           : source_read(context, path, &reason);
    if (root) return load_root(analysis, root);
    analysis_free(analysis);
    return NULL;
}

static bool has_syntax_errors(const Analysis *analysis) {
    for (uint32_t i = 0; i < analysis->index.files.count; i++) {
        if (analysis->index.files.items[i].syntax->has_errors) return true;
    }
    return false;
}

// What the checker finds in code that did not parse would mostly be echoes of the syntax errors.
void analysis_check(Analysis *analysis) {
    Context *context = &analysis->context;
    Diagnostics from_loading = diagnostics_sorted(&context->arena, &context->diagnostics);
    sema_declare_tests(analysis->sema);
    sema_check(analysis->sema);
    analysis->diagnostics = has_syntax_errors(analysis)
                                ? from_loading
                                : diagnostics_sorted(&context->arena, &context->diagnostics);
}

// The analysis lives in its own arena.
void analysis_free(Analysis *analysis) {
    if (!analysis) return;
    Context context = analysis->context;
    context_free(&context);
}

static bool is_current(const Analysis *analysis) {
    for (uint32_t i = 0; i < analysis->dependencies.count; i++) {
        Dependency dependency = analysis->dependencies.items[i];
        if (stamp_of(analysis->workspace, dependency.path) != dependency.stamp) return false;
    }
    return true;
}

bool analysis_refresh(const Workspace *workspace, Document *document) {
    Analysis *old = document->analysis;
    if (old && old->revision == document->revision && is_current(old)) return false;
    analysis_free(old);
    document->analysis =
        analysis_of_document(workspace, document, document->file.text, document->file.size);
    analysis_check(document->analysis);
    return true;
}

const IndexedFile *analysis_file(const Analysis *analysis, const Source *source) {
    const IndexedFile *file = analysis->index.files.items;
    while (file->syntax->source != source) file++;
    return file;
}

const char *analysis_uri(Arena *arena, const Analysis *analysis, const Source *source) {
    if (source == analysis->root && analysis->document) return analysis->document->uri;
    const char *real_path = analysis_file(analysis, source)->real_path;
    const Document *document = workspace_find_file(analysis->workspace, real_path);
    return document ? document->uri : uri_from_path(arena, real_path);
}

json_t *analysis_location(Arena *arena, const Analysis *analysis, Span span) {
    return json_pack("{s:s, s:o}", "uri", analysis_uri(arena, analysis, span.source), "range",
                     range_of_span(span));
}

// The path in `short = use a::b` stands for the module, as `short` does.
static uint32_t skip_to_import_name(const Analysis *analysis, uint32_t offset) {
    NodeList nodes = analysis->index.files.items[0].syntax->declarations;
    for (uint32_t i = 0; i < nodes.count; i++) {
        const Node *node = nodes.items[i];
        if (node->kind != NODE_USE) continue;
        if (node->use.path.items[0].span.start <= offset &&
            offset <= VECTOR_LAST(&node->use.path).span.end) {
            return node->use.name.span.start;
        }
    }
    return offset;
}

const SymbolRef *analysis_symbol_ref_at(const Analysis *analysis, uint32_t offset) {
    offset = skip_to_import_name(analysis, offset);
    const SymbolRef *best = NULL;
    for (uint32_t i = 0; i < analysis->index.symbol_refs.count; i++) {
        const SymbolRef *symbol_ref = &analysis->index.symbol_refs.items[i];
        Span span = symbol_ref->span;
        if (span.source != analysis->root || offset < span.start || offset > span.end) continue;
        if (span.start == span.end) continue; // The item of a classic list rule is not written.
        if (!best || best->is_in_instance || !symbol_ref->is_in_instance) best = symbol_ref;
    }
    return best;
}
