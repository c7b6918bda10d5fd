// Checks each file of the workspace that may refer to a symbol, and collects the occurrences.
#include "driver/lsp/occurrence.h"

#include "driver/lsp/listing.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const Request *request;
    Arena *arena;
    const char *name;
    bool follows_ties;
    bool is_shared;     // Some symbol that is wanted can be named from other modules.
    bool is_field;      // Some symbol that is wanted is a field.
    OccurrenceList all; // Of every symbol with the name.
    Map files;          // By real path.
    Map wanted;         // The keys of the definitions of the symbols that are looked for.
    Map homes;          // The files that define them or, when ties are followed, that use them.
    Search search;
} Searcher;

static Name key_of(const Searcher *searcher, Span span) {
    uintptr_t key[] = {(uintptr_t)span.source, span.start};
    return name_intern(searcher->arena, &searcher->request->context->names, key, sizeof key);
}

// A name beyond ASCII has several spellings, which only the lexer can tell are the same.
static bool may_contain(const char *text, const char *name) {
    for (const char *at = name; *at; at++) {
        if ((unsigned char)*at >= 0x80) return true;
    }
    return strstr(text, name) != NULL;
}

static Name path_of(const Searcher *searcher, const IndexedFile *file) {
    return context_name(searcher->request->context, file->real_path);
}

static const SearchedFile *keep_file(Searcher *searcher, const Analysis *analysis,
                                     const Source *source) {
    const IndexedFile *indexed = analysis_file(analysis, source);
    Name path = path_of(searcher, indexed);
    SearchedFile *file = map_get(&searcher->files, path);
    if (file) return file;
    file = ARENA_NEW(searcher->arena, SearchedFile);
    *file = (SearchedFile){
        .source =
            *source_from_bytes(searcher->request->context, path, source->text, source->length),
        .uri = analysis_uri(searcher->arena, analysis, source),
        .is_standard = indexed->is_standard,
        .has_syntax_errors = indexed->syntax->has_errors,
    };
    map_set(searcher->arena, &searcher->files, path, file);
    VECTOR_PUSH(searcher->arena, &searcher->search.files, file);
    return file;
}

static Span keep_span(Searcher *searcher, const Analysis *analysis, Span span) {
    return (Span){&keep_file(searcher, analysis, span.source)->source, span.start, span.end};
}

static void collect(Searcher *searcher, const Analysis *analysis, const char *root) {
    VECTOR_PUSH(searcher->arena, &searcher->search.roots, root);
    for (uint32_t i = 0; i < analysis->index.files.count; i++) {
        const Source *source = analysis->index.files.items[i].syntax->source;
        if (may_contain(source->text, searcher->name)) keep_file(searcher, analysis, source);
    }
    for (uint32_t i = 0; i < analysis->index.symbol_refs.count; i++) {
        const SymbolRef *symbol_ref = &analysis->index.symbol_refs.items[i];
        if (strcmp(symbol_ref->symbol.name, searcher->name) != 0) continue;
        VECTOR_PUSH(searcher->arena, &searcher->all,
                    (Occurrence){keep_span(searcher, analysis, symbol_ref->span),
                                 keep_span(searcher, analysis, symbol_ref->symbol.definition),
                                 symbol_ref->symbol.kind, symbol_ref->symbol.is_public});
    }
}

static bool is_wanted(const Searcher *searcher, const Occurrence *occurrence) {
    return map_get(&searcher->wanted, key_of(searcher, occurrence->definition)) != NULL;
}

// Returns whether the file is a new one.
static bool add_home(Searcher *searcher, Span span) {
    if (map_get(&searcher->homes, span.source)) return false;
    map_set(searcher->arena, &searcher->homes, span.source, searcher);
    return true;
}

// Returns whether the symbol is a new one.
static bool want(Searcher *searcher, const Occurrence *occurrence) {
    if (is_wanted(searcher, occurrence)) return false;
    map_set(searcher->arena, &searcher->wanted, key_of(searcher, occurrence->definition), searcher);
    add_home(searcher, occurrence->definition);
    searcher->is_shared |= occurrence->is_public;
    searcher->is_field |= occurrence->kind == SYMBOL_FIELD;
    return true;
}

static int compare_occurrences(const void *left, const void *right) {
    Span first = ((const Occurrence *)left)->span;
    Span second = ((const Occurrence *)right)->span;
    if (first.source != second.source) return strcmp(first.source->path, second.source->path);
    return (first.start > second.start) - (first.start < second.start);
}

static void sort_occurrences(OccurrenceList list) {
    if (list.count > 0) qsort(list.items, list.count, sizeof *list.items, compare_occurrences);
}

// Wants each symbol that shares an occurrence with one that is wanted. Returns whether there is
// more to look for.
static bool follow_ties(Searcher *searcher) {
    sort_occurrences(searcher->all);
    const Occurrence *all = searcher->all.items;
    bool has_grown = false;
    for (uint32_t i = 0; i < searcher->all.count; i++) {
        if (is_wanted(searcher, &all[i])) has_grown |= add_home(searcher, all[i].span);
        if (i == 0 || compare_occurrences(&all[i - 1], &all[i]) != 0) continue;
        if (is_wanted(searcher, &all[i - 1])) has_grown |= want(searcher, &all[i]);
        if (is_wanted(searcher, &all[i])) has_grown |= want(searcher, &all[i - 1]);
    }
    return has_grown;
}

// A file that never writes a field's name may still hand its record to a generic that does.
static bool is_concerned(const Searcher *searcher, const Analysis *analysis) {
    for (uint32_t i = 0; i < analysis->index.files.count; i++) {
        const SearchedFile *file =
            map_get(&searcher->files, path_of(searcher, &analysis->index.files.items[i]));
        if (!file || !map_get(&searcher->homes, &file->source)) continue;
        return searcher->is_field || may_contain(analysis->root->text, searcher->name);
    }
    return false;
}

static bool search_file(Searcher *searcher, const char *path) {
    Analysis *analysis = analysis_of_file(searcher->request->workspace, path, (UnsavedFileList){0});
    bool is_searched = analysis && is_concerned(searcher, analysis);
    if (is_searched) {
        analysis_check(analysis);
        collect(searcher, analysis, path);
    }
    analysis_free(analysis);
    return is_searched;
}

static bool follow_all_ties(Searcher *searcher) {
    bool has_grown = false;
    while (searcher->follows_ties && follow_ties(searcher)) has_grown = true;
    return has_grown;
}

// A tie may bring in another module's symbol, and with it the files that were passed over.
static void search_workspace(Searcher *searcher) {
    StringList paths = listing_other_sources(searcher->request);
    do {
        for (uint32_t i = 0; i < paths.count; i++) {
            if (paths.items[i] && search_file(searcher, paths.items[i])) paths.items[i] = NULL;
        }
    } while (follow_all_ties(searcher));
}

Search occurrences_find(const Request *request, const SymbolRef *symbol_ref, bool follows_ties) {
    const Analysis *analysis = request->analysis;
    Searcher searcher = {.request = request,
                         .arena = request->arena,
                         .name = symbol_ref->symbol.name,
                         .follows_ties = follows_ties};
    collect(&searcher, analysis, request->document->path);
    Occurrence chosen = {.span = keep_span(&searcher, analysis, symbol_ref->span)};
    for (uint32_t i = 0; i < searcher.all.count; i++) {
        const Occurrence *occurrence = &searcher.all.items[i];
        if (compare_occurrences(occurrence, &chosen) == 0) want(&searcher, occurrence);
    }
    follow_all_ties(&searcher);
    if (searcher.is_shared) search_workspace(&searcher);

    sort_occurrences(searcher.all);
    OccurrenceList *found = &searcher.search.occurrences;
    for (uint32_t i = 0; i < searcher.all.count; i++) {
        const Occurrence *occurrence = &searcher.all.items[i];
        if (!is_wanted(&searcher, occurrence)) continue;
        searcher.search.is_standard |= occurrence_file(occurrence->definition)->is_standard;
        if (found->count > 0 && compare_occurrences(&VECTOR_LAST(found), occurrence) == 0) continue;
        VECTOR_PUSH(request->arena, found, *occurrence);
    }
    return searcher.search;
}
