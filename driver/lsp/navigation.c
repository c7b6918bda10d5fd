// Leads from a name to its definition, and to its other uses.
#include "driver/lsp/occurrence.h"
#include "driver/lsp/position.h"

static bool is_same_place(Span first, Span second) {
    return first.source == second.source && first.start == second.start;
}

// In `{ name } = pet` the variable is defined right there, so the field is the place to go.
static Span definition_of(const Analysis *analysis, const SymbolRef *symbol_ref) {
    const Symbol *symbol = &symbol_ref->symbol;
    if (symbol->kind == SYMBOL_MODULE && symbol->module) return (Span){.source = symbol->module};
    if (!is_same_place(symbol_ref->span, symbol->definition)) return symbol->definition;
    for (uint32_t i = 0; i < analysis->index.symbol_refs.count; i++) {
        const SymbolRef *other = &analysis->index.symbol_refs.items[i];
        if (other->symbol.kind == SYMBOL_FIELD && is_same_place(other->span, symbol->definition)) {
            return other->symbol.definition;
        }
    }
    return symbol->definition;
}

json_t *answer_definition(Request *request) {
    const SymbolRef *symbol_ref = request_symbol_ref(request);
    if (!symbol_ref) return NULL;
    const Analysis *analysis = request->analysis;
    return analysis_location(request->arena, analysis, definition_of(analysis, symbol_ref));
}

json_t *answer_references(Request *request) {
    const SymbolRef *symbol_ref = request_symbol_ref(request);
    if (!symbol_ref) return NULL;
    const json_t *context = json_object_get(request->params, "context");
    bool wants_definition = !json_is_false(json_object_get(context, "includeDeclaration"));
    bool is_in_library = request->analysis->index.files.items[0].is_standard;
    OccurrenceList found = occurrences_find(request, symbol_ref, false).occurrences;
    json_t *locations = json_array();
    for (uint32_t i = 0; i < found.count; i++) {
        Span span = found.items[i].span;
        const SearchedFile *file = occurrence_file(span);
        // The library is only checked as far as it is used, so its own uses would be a random few.
        if (file->is_standard && !is_in_library) continue;
        if (!wants_definition && is_same_place(span, found.items[i].definition)) continue;
        json_array_append_new(
            locations, json_pack("{s:s, s:o}", "uri", file->uri, "range", range_of_span(span)));
    }
    return locations;
}
