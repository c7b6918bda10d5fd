// Renames a symbol across the workspace. The renamed code is checked before the editor sees it, and
// the rename is refused unless every name still stands for what it did.
#include "driver/lsp/occurrence.h"
#include "driver/lsp/position.h"
#include "frontend/base/path.h"
#include "frontend/lex/lexer.h"

#include <string.h>

typedef struct {
    const Request *request;
    Arena *arena;
    const char *new_name;
    Search search;
    UnsavedFileList drafts;
} Renamer;

static bool has_own_name(const Analysis *analysis, const Symbol *module) {
    NodeList nodes = analysis_file(analysis, module->definition.source)->syntax->declarations;
    for (uint32_t i = 0; i < nodes.count; i++) {
        const Node *node = nodes.items[i];
        if (node->kind == NODE_USE && node->use.name.span.start == module->definition.start) {
            return VECTOR_LAST(&node->use.path).span.start != module->definition.start;
        }
    }
    return false;
}

// Each `why_not` gives the reason to refuse, or NULL.
static const char *why_not_symbol(const Request *request, const SymbolRef *symbol_ref) {
    if (!symbol_ref) return "there is nothing to rename here";
    const Symbol *symbol = &symbol_ref->symbol;
    const char *reason = NULL;
    if (analysis_file(request->analysis, symbol->definition.source)->is_standard) {
        reason = "it belongs to the standard library";
    } else if (symbol->kind == SYMBOL_MODULE && !has_own_name(request->analysis, symbol)) {
        reason = "a module is named by its file; `other = use ...;` gives it another name here";
    } else if (symbol->kind == SYMBOL_FUNCTION && strcmp(symbol->name, "main") == 0) {
        reason = "the program starts there";
    } else if (symbol->kind == SYMBOL_FUNCTION && symbol->function->is_extern &&
               !symbol->function->symbol) {
        reason = "it is the name of the C function; write `extern \"name\" fn` first";
    }
    return reason ? arena_format(request->arena, "cannot rename `%s`: %s", symbol->name, reason)
                  : NULL;
}

// What one syntax reserves and the other does not is left to the check of the renamed code.
static const char *why_not_name(const Request *request, const char *name) {
    Source *source = source_from_bytes(request->context, "", name, strlen(name));
    const Token *token = lex_source(request->context, request->arena, source).first;
    bool is_word = token_is_word(token) || token->kind == TOKEN_UNDERSCORE;
    if (!is_word || token->end - token->start != strlen(name)) {
        return arena_format(request->arena,
                            "`%s` is not a name: a name has letters, digits and `_`, and does not "
                            "start with a digit",
                            name);
    }
    if (token->kind == TOKEN_NAME) return NULL;
    return arena_format(request->arena, "`%s` is a reserved word", name);
}

static const char *why_not_files(const Renamer *renamer) {
    const Search *search = &renamer->search;
    bool is_standard = search->is_standard;
    for (uint32_t i = 0; i < search->occurrences.count; i++) {
        is_standard |= occurrence_file(search->occurrences.items[i].span)->is_standard;
    }
    if (is_standard) return "this name is tied to one in the standard library";
    for (uint32_t i = 0; i < search->files.count; i++) {
        const SearchedFile *file = search->files.items[i];
        if (!file->has_syntax_errors) continue;
        return arena_format(renamer->arena, "`%s` has syntax errors, which may hide some uses",
                            path_last_part(file->source.path));
    }
    return NULL;
}

static void write_drafts(Renamer *renamer) {
    OccurrenceList found = renamer->search.occurrences;
    for (uint32_t i = 0; i < found.count;) {
        const Source *source = found.items[i].span.source;
        Text text = {0};
        uint32_t copied = 0;
        for (; i < found.count && found.items[i].span.source == source; i++) {
            Span span = found.items[i].span;
            text_append_bytes(renamer->arena, &text, source->text + copied, span.start - copied);
            text_append(renamer->arena, &text, renamer->new_name);
            copied = span.end;
        }
        text_append(renamer->arena, &text, source->text + copied);
        VECTOR_PUSH(renamer->arena, &renamer->drafts,
                    (UnsavedFile){source->path, text_string(&text), text.count});
    }
}

static const char *spell_place(Arena *arena, Span span) {
    if (!span.source) return "the program";
    return arena_format(arena, "%s:%u", path_last_part(span.source->path),
                        span_position(span).line);
}

// A rename moves no line, though it changes columns and messages.
static Name error_key(Context *context, const Diagnostic *error) {
    const char *place = spell_place(&context->arena, error->span);
    return context_name(context, arena_format(&context->arena, "%s %s", place, error->code));
}

// A name that is now defined twice explains the other errors, so that one is preferred.
static const Diagnostic *new_error(const Analysis *before, Analysis *after) {
    Context *context = &after->context;
    Map known = {0};
    for (uint32_t i = 0; i < before->diagnostics.list.count; i++) {
        Diagnostic *old = before->diagnostics.list.items[i];
        map_set(&context->arena, &known, error_key(context, old), old);
    }
    const Diagnostic *first = NULL;
    for (uint32_t i = 0; i < after->diagnostics.list.count; i++) {
        const Diagnostic *error = after->diagnostics.list.items[i];
        if (error->severity != SEVERITY_ERROR || map_get(&known, error_key(context, error))) {
            continue;
        }
        if (strcmp(error->code, "redefinition") == 0) return error;
        if (!first) first = error;
    }
    return first;
}

// Gives each symbol a number by its first occurrence, which is the same on both sides of a rename.
static uint32_t number_symbol(Context *scratch, Map *numbers, Span definition) {
    uintptr_t place[] = {(uintptr_t)definition.source, definition.start};
    Name key = name_intern(&scratch->arena, &scratch->names, place, sizeof place);
    uint32_t *number = map_get(numbers, key);
    if (number) return *number;
    number = ARENA_NEW(&scratch->arena, uint32_t);
    *number = numbers->count;
    map_set(&scratch->arena, numbers, key, number);
    return *number;
}

// The checker meets the names of both programs in the same order, unless one of them now stands for
// something else. Returns the first name that does, or NULL.
static const SymbolRef *changed_symbol_ref(const SemaIndex *before, const SemaIndex *after) {
    Context scratch = {0};
    Map old_numbers = {0};
    Map new_numbers = {0};
    uint32_t same = 0;
    for (; same < before->symbol_refs.count && same < after->symbol_refs.count; same++) {
        Span old = before->symbol_refs.items[same].symbol.definition;
        Span new = after->symbol_refs.items[same].symbol.definition;
        if (span_position(old).line != span_position(new).line ||
            number_symbol(&scratch, &old_numbers, old) !=
                number_symbol(&scratch, &new_numbers, new)) {
            break;
        }
    }
    context_free(&scratch);
    if (same < after->symbol_refs.count) return &after->symbol_refs.items[same];
    return same < before->symbol_refs.count ? &before->symbol_refs.items[same] : NULL;
}

static const char *why_not_change(const Renamer *renamer, Analysis *before, Analysis *after) {
    Arena *arena = renamer->arena;
    analysis_check(before);
    analysis_check(after);
    const Diagnostic *error = new_error(before, after);
    if (error) {
        return arena_format(arena, "the name `%s` would break %s: %s", renamer->new_name,
                            spell_place(arena, error->span), error->message);
    }
    const SymbolRef *changed = changed_symbol_ref(&before->index, &after->index);
    if (!changed) return NULL;
    return arena_format(arena, "the name `%s` would clash with another, and change what %s means",
                        renamer->new_name, spell_place(arena, changed->span));
}

static const char *why_not_root(const Renamer *renamer, const char *path) {
    const Workspace *workspace = renamer->request->workspace;
    Analysis *before = analysis_of_file(workspace, path, (UnsavedFileList){0});
    Analysis *after = analysis_of_file(workspace, path, renamer->drafts);
    const char *reason = before && after ? why_not_change(renamer, before, after) : NULL;
    analysis_free(before);
    analysis_free(after);
    return reason;
}

static const char *why_not_rename(Renamer *renamer) {
    const Request *request = renamer->request;
    const SymbolRef *symbol_ref = request_symbol_ref(request);
    const char *reason = why_not_symbol(request, symbol_ref);
    if (!reason) reason = why_not_name(request, renamer->new_name);
    if (reason) return reason;
    renamer->search = occurrences_find(request, symbol_ref, true);
    reason = why_not_files(renamer);
    write_drafts(renamer);
    for (uint32_t i = 0; !reason && i < renamer->search.roots.count; i++) {
        reason = why_not_root(renamer, renamer->search.roots.items[i]);
    }
    return reason;
}

json_t *answer_prepare_rename(Request *request) {
    const SymbolRef *symbol_ref = request_symbol_ref(request);
    if (!symbol_ref) return NULL;
    request->refusal = why_not_symbol(request, symbol_ref);
    return request->refusal ? NULL : range_of_span(symbol_ref->span);
}

json_t *answer_rename(Request *request) {
    const char *new_name = json_string_value(json_object_get(request->params, "newName"));
    Renamer renamer = {
        .request = request, .arena = request->arena, .new_name = new_name ? new_name : ""};
    request->refusal = why_not_rename(&renamer);
    if (request->refusal) return NULL;
    json_t *changes = json_object();
    for (uint32_t i = 0; i < renamer.search.occurrences.count; i++) {
        Span span = renamer.search.occurrences.items[i].span;
        const char *uri = occurrence_file(span)->uri;
        if (!json_object_get(changes, uri)) json_object_set_new(changes, uri, json_array());
        json_array_append_new(json_object_get(changes, uri), edit_of_span(span, new_name));
    }
    return json_pack("{s:o}", "changes", changes);
}
