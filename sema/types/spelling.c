// Writes a type the way a programmer of either syntax would.
#include "sema/types/type.h"

#include <inttypes.h>
#include <string.h>

enum {
    SPELLING_LIMIT = 240,    // Instances of generics can have enormous names.
    SHORT_UNION_MEMBERS = 3, // Up to here the members say more than the union's name.
};

static const char *const simple_names[SIMPLE_TYPE_COUNT] = {
    [TYPE_U8] = "u8",
    [TYPE_U16] = "u16",
    [TYPE_U32] = "u32",
    [TYPE_U64] = "u64",
    [TYPE_I8] = "i8",
    [TYPE_I16] = "i16",
    [TYPE_I32] = "i32",
    [TYPE_I64] = "i64",
    [TYPE_F32] = "f32",
    [TYPE_F64] = "f64",
    [TYPE_RAT] = "rat",
    [TYPE_STR] = "str",
    [TYPE_UNIT] = "unit",
    [TYPE_VOID] = "void",
    [TYPE_POINTER] = "rt::ptr",
    [TYPE_POISON] = "?",
    [TYPE_WHOLE_CONSTANT] = "number",
    [TYPE_QUOTIENT_CONSTANT] = "number",
    [TYPE_RATIO_CONSTANT] = "ratio",
    [TYPE_UNDECIDED] = "?",
};

typedef struct {
    Arena *arena;
    Text text;
    Syntax syntax;
} Speller;

static void spell(Speller *speller, const Type *type);

static void put(Speller *speller, const char *string) {
    text_append(speller->arena, &speller->text, string);
}

static bool goes_by_name(const Type *type) {
    if (type->kind != TYPE_UNION) return type->name != NULL;
    return type->name && (type->is_recursive || type->members.count > SHORT_UNION_MEMBERS);
}

static void spell_grouped(Speller *speller, const Type *type) {
    bool needs_group =
        type->kind == TYPE_FUNCTION || (type->kind == TYPE_UNION && !goes_by_name(type));
    if (needs_group) put(speller, "(");
    spell(speller, type);
    if (needs_group) put(speller, ")");
}

static void spell_each(Speller *speller, TypeList types, const char *separator,
                       void (*spell_one)(Speller *, const Type *)) {
    for (uint32_t i = 0; i < types.count; i++) {
        if (i > 0) put(speller, separator);
        if (speller->text.count > SPELLING_LIMIT) {
            put(speller, "...");
            return;
        }
        spell_one(speller, types.items[i]);
    }
}

static void spell_between(Speller *speller, const char *open, TypeList types, const char *close) {
    put(speller, open);
    spell_each(speller, types, ", ", spell);
    put(speller, close);
}

static void spell_name(Speller *speller, const Type *type) {
    if (type->module_name) {
        put(speller, type->module_name);
        put(speller, "::");
    }
    put(speller, type->name);
    bool is_io = type->kind == TYPE_TAG && strcmp(type->name, "io") == 0;
    if (is_io && speller->syntax == SYNTAX_CLASSIC) put(speller, "::cli");
    if (type->arguments.count > 0) spell_between(speller, "[", type->arguments, "]");
}

static void spell_list(Speller *speller, const Type *type) {
    put(speller, "[");
    if (type->length != UNSIZED) {
        text_append_format(speller->arena, &speller->text, "%" PRId64, type->length);
    }
    put(speller, "]");
    if (type->item->kind != TYPE_UNDECIDED) spell_grouped(speller, type->item);
}

static void spell_function(Speller *speller, const Type *type) {
    bool has_tags = type->effects->members.count > 0;
    spell_between(speller, "fn(", type->members, ") ");
    if (has_tags && speller->syntax == SYNTAX_CLASSIC) {
        spell(speller, type->effects);
        put(speller, " => ");
    }
    if (type->item->kind == TYPE_FUNCTION) {
        spell_grouped(speller, type->item);
    } else {
        spell(speller, type->item);
    }
    if (has_tags && speller->syntax == SYNTAX_CURRENT) {
        put(speller, " & ");
        spell(speller, type->effects);
    }
}

static void spell_structure(Speller *speller, const Type *type) {
    switch (type->kind) {
    case TYPE_LIST: spell_list(speller, type); break;
    case TYPE_TUPLE: spell_between(speller, "(", type->members, ")"); break;
    case TYPE_UNION: spell_each(speller, type->members, " | ", spell_grouped); break;
    case TYPE_FUNCTION: spell_function(speller, type); break;
    case TYPE_REFERENCE:
        put(speller, "&");
        spell(speller, type->item);
        break;
    default:
        if (type->members.count == 0) put(speller, "pure");
        spell_each(speller, type->members, " & ", spell);
    }
}

static void spell(Speller *speller, const Type *type) {
    if (speller->text.count > SPELLING_LIMIT) {
        put(speller, "...");
    } else if (type->kind == TYPE_UNIT && speller->syntax == SYNTAX_CLASSIC) {
        put(speller, "nil");
    } else if ((int)type->kind < SIMPLE_TYPE_COUNT) {
        put(speller, simple_names[type->kind]);
    } else if (goes_by_name(type)) {
        spell_name(speller, type);
    } else {
        spell_structure(speller, type);
    }
}

const char *type_spelling(Arena *arena, const Type *type, Syntax syntax) {
    Speller speller = {.arena = arena, .syntax = syntax};
    spell(&speller, type);
    return text_string(&speller.text);
}
