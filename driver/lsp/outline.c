// Lists a document's declarations and tests, from its syntax alone.
#include "driver/lsp/position.h"
#include "driver/lsp/request.h"
#include "driver/system/unicode.h"

// The protocol's `SymbolKind`.
typedef enum {
    OUTLINE_CLASS = 5,
    OUTLINE_FIELD = 8,
    OUTLINE_ENUM = 10,
    OUTLINE_INTERFACE = 11,
    OUTLINE_FUNCTION = 12,
    OUTLINE_CONSTANT = 14,
    OUTLINE_ENUM_MEMBER = 22,
    OUTLINE_STRUCT = 23,
} OutlineKind;

static void add_entry(json_t *entries, OutlineKind kind, Identifier name, Span whole,
                      json_t *children) {
    json_array_append_new(
        entries, json_pack("{s:o, s:i, s:o, s:o, s:o*}", "name", unicode_json(name.name), "kind",
                           kind, "range", range_of_span(span_join(name.span, whole)),
                           "selectionRange", range_of_span(name.span), "children", children));
}

static void add_type(json_t *entries, const Node *node) {
    static const OutlineKind kinds[] = {[DECLARE_RECORD] = OUTLINE_STRUCT,
                                        [DECLARE_UNION] = OUTLINE_INTERFACE,
                                        [DECLARE_ENUM] = OUTLINE_ENUM,
                                        [DECLARE_ALIAS] = OUTLINE_INTERFACE};
    const TypeSyntax *type = node->declared_type;
    if (!type->name.name) return;
    json_t *fields = json_array();
    for (uint32_t i = 0; i < type->fields.count; i++) {
        Identifier name = type->fields.items[i].name;
        OutlineKind kind = type->kind == DECLARE_ENUM ? OUTLINE_ENUM_MEMBER : OUTLINE_FIELD;
        if (name.name) add_entry(fields, kind, name, name.span, NULL);
    }
    add_entry(entries, kinds[type->kind], type->name, node->span, fields);
}

static void add_definition(json_t *entries, const Node *node) {
    const DefineSyntax *define = node->define;
    bool is_function = define->value && define->value->kind == NODE_FUNCTION;
    for (uint32_t i = 0; i < define->names.count; i++) {
        Identifier name = define->names.items[i];
        OutlineKind kind = is_function ? OUTLINE_FUNCTION : OUTLINE_CONSTANT;
        if (name.name) add_entry(entries, kind, name, node->span, NULL);
    }
}

static void add_test(Arena *arena, json_t *entries, const Node *node) {
    Span heading = {node->span.source, node->span.start, node->test.body->span.start};
    Identifier name = {arena_format(arena, "test \"%s\"", node->test.title), heading};
    add_entry(entries, OUTLINE_FUNCTION, name, node->span, NULL);
}

// Where the client lacks a kind, puts the nearest of the first protocol's in its place.
static void fit_kinds(const Client *client, json_t *entries) {
    for (size_t i = 0; i < json_array_size(entries); i++) {
        json_t *entry = json_array_get(entries, i);
        json_t *kind = json_object_get(entry, "kind");
        OutlineKind wanted = (OutlineKind)json_integer_value(kind);
        if (!kind_set_has(client->symbol_kinds, wanted)) {
            if (wanted == OUTLINE_STRUCT) json_integer_set(kind, OUTLINE_CLASS);
            if (wanted == OUTLINE_ENUM_MEMBER) json_integer_set(kind, OUTLINE_CONSTANT);
        }
        fit_kinds(client, json_object_get(entry, "children"));
    }
}

// Adds a `SymbolInformation` for each entry and for each below it. `container` may be NULL.
static void flatten(json_t *flat, const json_t *entries, const char *uri, json_t *container) {
    for (size_t i = 0; i < json_array_size(entries); i++) {
        const json_t *entry = json_array_get(entries, i);
        json_t *name = json_object_get(entry, "name");
        json_array_append_new(flat, json_pack("{s:O, s:O, s:{s:s, s:O}, s:O*}", "name", name,
                                              "kind", json_object_get(entry, "kind"), "location",
                                              "uri", uri, "range", json_object_get(entry, "range"),
                                              "containerName", container));
        flatten(flat, json_object_get(entry, "children"), uri, name);
    }
}

json_t *answer_document_symbol(Request *request) {
    json_t *entries = json_array();
    NodeList nodes = request->analysis->index.files.items[0].syntax->declarations;
    for (uint32_t i = 0; i < nodes.count; i++) {
        const Node *node = nodes.items[i];
        if (node->kind == NODE_DECLARE_TYPE) add_type(entries, node);
        if (node->kind == NODE_DEFINE) add_definition(entries, node);
        if (node->kind == NODE_TEST) add_test(request->arena, entries, node);
    }
    const Client *client = &request->workspace->client;
    fit_kinds(client, entries);
    if (client->takes_nested_symbols) return entries;
    json_t *flat = json_array();
    flatten(flat, entries, request->document->uri, NULL);
    json_decref(entries);
    return flat;
}
