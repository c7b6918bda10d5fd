// Writes types and their zeros as source text for the file that is being migrated. Unlike the
// spelling in messages, it is never cut short, and it calls modules what the file calls them.
#include "sema/migrate/migrator.h"

#include <inttypes.h>
#include <string.h>

enum { LIST_LINE_WIDTH = 72 };

typedef const char *Speller(Migrator *migrator, const Type *type, Span span);

static const char *spell_each(Migrator *migrator, TypeList types, const char *separator,
                              Speller *speller, Span span) {
    Text text = {0};
    for (uint32_t i = 0; i < types.count; i++) {
        const char *part = speller(migrator, types.items[i], span);
        text_append_format(migrator->arena, &text, "%s%s", i > 0 ? separator : "", part);
    }
    return text_string(&text);
}

static const char *spell_operand(Migrator *migrator, const Type *type, Span span) {
    const char *text = spell_type(migrator, type, span);
    bool is_open = type->kind == TYPE_FUNCTION || (type->kind == TYPE_UNION && !type->is_recursive);
    return is_open ? arena_format(migrator->arena, "(%s)", text) : text;
}

// A module is known by its tag.
static const char *spell_module(Migrator *migrator, const Type *tag, Span span) {
    const Module *own = migrator->checker.scope->module;
    for (uint32_t i = 0; i < own->imports.count; i++) {
        const Import *import = &own->imports.items[i];
        if (import->module->tag == tag) return name_now(migrator, import->name);
    }
    if (tag->is_opaque) return tag->name;
    diagnostic_hint(
        refuse(migrator, span, "its type has to be written, and is from `%s`", tag->name),
        "import `%s` first", tag->name);
    return tag->name;
}

static const char *spell_name(Migrator *migrator, const Type *type, Span span) {
    const Declaration *declaration = type->origin ? type->origin->declaration : NULL;
    if (!declaration) return type->name;
    const Module *module = declaration->scope->module;
    const char *name = module == migrator->checker.scope->module
                           ? name_now(migrator, declaration->name)
                           : arena_format(migrator->arena, "%s::%s",
                                          spell_module(migrator, module->tag, span), type->name);
    if (type->arguments.count == 0) return name;
    return arena_format(migrator->arena, "%s[%s]", name,
                        spell_each(migrator, type->arguments, ", ", spell_type, span));
}

static const char *spell_function(Migrator *migrator, const Type *type, Span span) {
    TypeList tags = type->effects->members;
    return arena_format(migrator->arena, "fn(%s) %s%s%s",
                        spell_each(migrator, type->members, ", ", spell_type, span),
                        spell_operand(migrator, type->item, span), tags.count > 0 ? " & " : "",
                        spell_each(migrator, tags, " & ", spell_module, span));
}

// `span` is the code that needs the type.
const char *spell_type(Migrator *migrator, const Type *type, Span span) {
    Arena *arena = migrator->arena;
    switch (type->kind) {
    case TYPE_LIST: {
        const char *item = spell_operand(migrator, type->item, span);
        if (type->length == UNSIZED) return arena_format(arena, "[]%s", item);
        return arena_format(arena, "[%" PRId64 "]%s", type->length, item);
    }
    case TYPE_TUPLE:
        return arena_format(arena, "(%s)",
                            spell_each(migrator, type->members, ", ", spell_type, span));
    case TYPE_UNION:
        if (type->is_recursive) return spell_name(migrator, type, span);
        return spell_each(migrator, type->members, " | ", spell_operand, span);
    case TYPE_FUNCTION: return spell_function(migrator, type, span);
    case TYPE_REFERENCE: return arena_format(arena, "&%s", spell_type(migrator, type->item, span));
    case TYPE_RECORD:
    case TYPE_ENUM: return spell_name(migrator, type, span);
    default: return type_spelling(arena, type, SYNTAX_CURRENT);
    }
}

const char *spell_list(Arena *arena, StringList items) {
    Text text = {0};
    uint32_t line_start = 0;
    for (uint32_t i = 0; i < items.count; i++) {
        bool is_full = text.count - line_start + strlen(items.items[i]) > LIST_LINE_WIDTH;
        if (i > 0) text_append(arena, &text, is_full ? ",\n" : ", ");
        if (i > 0 && is_full) line_start = text.count;
        text_append(arena, &text, items.items[i]);
    }
    return arena_format(arena, line_start > 0 ? "[\n%s,\n]" : "[%s]", text_string(&text));
}

const char *spell_repeated(Arena *arena, const char *item, int64_t count) {
    StringList items = {0};
    while (items.count < count) VECTOR_PUSH(arena, &items, item);
    return spell_list(arena, items);
}

// Only a field that is left out gives a long list its zero.
static const char *spell_zero_list(Migrator *migrator, const Type *type, Span span) {
    if (type->length <= 0) return "[]";
    int64_t count = 1;
    for (const Type *list = type; list->length > 0 && count <= WRITTEN_ITEM_LIMIT;
         list = list->item) {
        count = list->length > WRITTEN_ITEM_LIMIT ? list->length : count * list->length;
    }
    if (count <= WRITTEN_ITEM_LIMIT) {
        return spell_repeated(migrator->arena, spell_zero(migrator, type->item, span),
                              type->length);
    }
    const char *name = name_fresh(migrator, "zeros");
    return arena_format(migrator->arena, "{ %s = rec { items %s }; %s {}.items }", name,
                        spell_type(migrator, type, span), name);
}

// Spells the zero for a context that expects the type.
const char *spell_zero(Migrator *migrator, const Type *type, Span span) {
    if (type_is_number(type)) return "0";
    switch (type->kind) {
    case TYPE_STR: return "\"\"";
    case TYPE_UNIT:
    case TYPE_UNION: return "_";
    case TYPE_LIST: return spell_zero_list(migrator, type, span);
    case TYPE_TUPLE:
        return arena_format(migrator->arena, "(%s)",
                            spell_each(migrator, type->members, ", ", spell_zero, span));
    case TYPE_RECORD:
        return arena_format(migrator->arena, "%s {}", spell_name(migrator, type, span));
    default:
        diagnostic_hint(refuse(migrator, span, "the current syntax cannot write this type's zero"),
                        "give it an initial value first");
        return "_";
    }
}
