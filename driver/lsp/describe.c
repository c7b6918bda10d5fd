// Puts a symbol's checked types together with the names in its declaration.
#include "driver/lsp/describe.h"

#include "frontend/base/path.h"

#include <string.h>

enum { QUOTED_LINE_LIMIT = 30 };

typedef struct {
    Arena *arena;
    Text text;
    Syntax syntax;
} Describer;

static void put(Describer *describer, const char *string) {
    text_append(describer->arena, &describer->text, string);
}

static void put_either(Describer *describer, const char *current, const char *classic) {
    put(describer, describer->syntax == SYNTAX_CLASSIC ? classic : current);
}

static void put_source(Describer *describer, Span span) {
    const Source *source = span.source;
    uint32_t first = source_line_index(source, span.start);
    bool is_long = source_line_index(source, span.end) - first >= QUOTED_LINE_LIMIT;
    if (is_long) span.end = source_line(source, first + QUOTED_LINE_LIMIT - 1).end;
    put(describer, span_text(describer->arena, span));
    if (is_long) put(describer, "\n    ...");
}

static void put_typed_name(Describer *describer, Name name, const Type *type) {
    put(describer, name ? name : "_");
    if (!type) return;
    put_either(describer, " ", ": ");
    put(describer, type_spelling(describer->arena, type, describer->syntax));
}

static void put_type_parameters(Describer *describer, IdentifierList names) {
    for (uint32_t i = 0; i < names.count; i++) {
        put(describer, i == 0 ? "[" : ", ");
        put(describer, names.items[i].name);
    }
    if (names.count > 0) put(describer, "]");
}

// The result and the tags are what is left of the type's spelling without its parameters.
static void put_result(Describer *describer, const Type *type) {
    Type bare = *type;
    bare.members = (TypeList){0};
    put(describer, type_spelling(describer->arena, &bare, describer->syntax) + strlen("fn()"));
}

static void put_function(Describer *describer, const Symbol *symbol) {
    const FunctionSyntax *function = symbol->function;
    put(describer, symbol->name);
    put_either(describer, " = ", " := ");
    put(describer, function->is_extern ? "extern fn" : "fn");
    put_type_parameters(describer, function->type_parameters);
    put(describer, "(");
    for (uint32_t i = 0; i < function->parameters.count; i++) {
        const Slot *parameter = &function->parameters.items[i];
        if (i > 0) put(describer, ", ");
        put_typed_name(describer, parameter->name.name, symbol->type->members.items[i]);
        if (!parameter->value) continue;
        put(describer, " = ");
        put_source(describer, parameter->value->span);
    }
    put(describer, function->is_variadic ? ", ...)" : ")");
    put_result(describer, symbol->type);
}

static bool has_signature(const Symbol *symbol) {
    if (symbol->kind != SYMBOL_FUNCTION && symbol->kind != SYMBOL_VARIABLE) return false;
    const Type *type = symbol->type;
    return symbol->function && type && type->kind == TYPE_FUNCTION &&
           type->members.count == symbol->function->parameters.count;
}

// A short value says more about a global than its type alone.
static void put_value(Describer *describer, const DefineSyntax *define) {
    if (define->shape != DEFINE_ONE || !define->value) return;
    Span span = define->value->span;
    if (memchr(span.source->text + span.start, '\n', span.end - span.start)) return;
    put(describer, " = ");
    put_source(describer, span);
}

const char *describe_symbol(Arena *arena, const Symbol *symbol, Syntax syntax) {
    Describer describer = {.arena = arena, .syntax = syntax};
    if (has_signature(symbol)) {
        put_function(&describer, symbol);
    } else if (symbol->kind == SYMBOL_TYPE && symbol->declaration) {
        Span whole = symbol->declaration->span;
        put_source(&describer, (Span){whole.source, symbol->definition.start, whole.end});
    } else if (symbol->kind == SYMBOL_MODULE) {
        put(&describer, "use ");
        put(&describer, symbol->module ? path_stem(arena, symbol->module->path) : symbol->name);
    } else if (symbol->kind == SYMBOL_ENUM_MEMBER) {
        put(&describer, type_spelling(arena, symbol->type, syntax));
        put(&describer, "::");
        put(&describer, symbol->name);
    } else {
        put_typed_name(&describer, symbol->name, symbol->kind == SYMBOL_TYPE ? NULL : symbol->type);
    }
    if (symbol->kind == SYMBOL_GLOBAL) put_value(&describer, symbol->declaration->define);
    return text_string(&describer.text);
}
