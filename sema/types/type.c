// Makes and interns types.
#include "sema/types/type.h"

#include <stdlib.h>

static Type *type_new(TypeTable *table, TypeKind kind) {
    Type *type = ARENA_NEW(&table->context->arena, Type);
    *type = (Type){.kind = kind, .id = table->count++, .length = UNSIZED, .weight = 1};
    return type;
}

void type_table_init(TypeTable *table, Context *context) {
    *table = (TypeTable){.context = context};
    for (int kind = 0; kind < SIMPLE_TYPE_COUNT; kind++) {
        table->simple[kind] = type_new(table, (TypeKind)kind);
        table->simple[kind]->is_untyped = kind > TYPE_POISON;
    }
    table->pure = type_effects(table, (TypeList){0});
}

Type *type_new_nominal(TypeTable *table, TypeKind kind, Name name) {
    Type *type = type_new(table, kind);
    type->name = name;
    type->has_parameter = kind == TYPE_PARAMETER;
    return type;
}

static void inherit_from_part(Type *type, const Type *part) {
    if (!part) return;
    type->is_untyped |= part->is_untyped;
    type->has_parameter |= part->has_parameter;
    type->is_opaque |= part->is_opaque;
    if (__builtin_add_overflow(type->weight, part->weight, &type->weight)) {
        type->weight = UINT32_MAX;
    }
}

void type_set_arguments(Type *type, TypeList arguments) {
    type->arguments = arguments;
    for (uint32_t i = 0; i < arguments.count; i++) inherit_from_part(type, arguments.items[i]);
}

// Spells out a structure as bytes, so that equal structures intern to one key.
static Name structure_key(TypeTable *table, const Type *shape) {
    enum { HEADER_WORDS = 5, SHORT_KEY_WORDS = 32 };
    Context *context = table->context;
    size_t count = HEADER_WORDS + (size_t)shape->members.count;
    uint32_t short_key[SHORT_KEY_WORDS];
    uint32_t *words =
        count <= SHORT_KEY_WORDS ? short_key : ARENA_ARRAY(&context->arena, uint32_t, count);
    words[0] = shape->kind;
    words[1] = shape->item ? shape->item->id : 0;
    words[2] = shape->effects ? shape->effects->id : 0;
    words[3] = (uint32_t)shape->length;
    words[4] = (uint32_t)((uint64_t)shape->length >> 32);
    for (uint32_t i = 0; i < shape->members.count; i++) {
        words[HEADER_WORDS + i] = shape->members.items[i]->id;
    }
    return name_intern(&context->arena, &context->names, words, count * sizeof *words);
}

static bool has_poison(const Type *shape) {
    for (uint32_t i = 0; i < shape->members.count; i++) {
        if (shape->members.items[i]->kind == TYPE_POISON) return true;
    }
    return (shape->item && shape->item->kind == TYPE_POISON) ||
           (shape->effects && shape->effects->kind == TYPE_POISON);
}

static Type *intern(TypeTable *table, Type shape) {
    if (has_poison(&shape)) return table->simple[TYPE_POISON];
    Name key = structure_key(table, &shape);
    Type *type = map_get(&table->interned, key);
    if (type) return type;

    Arena *arena = &table->context->arena;
    type = type_new(table, shape.kind);
    type->item = shape.item;
    type->length = shape.length;
    type->effects = shape.effects;
    inherit_from_part(type, shape.item);
    inherit_from_part(type, shape.effects);
    for (uint32_t i = 0; i < shape.members.count; i++) {
        VECTOR_PUSH(arena, &type->members, shape.members.items[i]);
        inherit_from_part(type, shape.members.items[i]);
    }
    map_set(arena, &table->interned, key, type);
    return type;
}

Type *type_list(TypeTable *table, Type *item, int64_t length) {
    return intern(table, (Type){.kind = TYPE_LIST, .item = item, .length = length});
}

Type *type_tuple(TypeTable *table, TypeList members) {
    return intern(table, (Type){.kind = TYPE_TUPLE, .members = members});
}

Type *type_reference(TypeTable *table, Type *item) {
    return intern(table, (Type){.kind = TYPE_REFERENCE, .item = item});
}

Type *type_function(TypeTable *table, TypeList parameters, Type *result, Type *effects) {
    return intern(
        table,
        (Type){.kind = TYPE_FUNCTION, .members = parameters, .item = result, .effects = effects});
}

static int compare_ids(const void *left, const void *right) {
    uint32_t first = (*(Type *const *)left)->id;
    uint32_t second = (*(Type *const *)right)->id;
    return (first > second) - (first < second);
}

typedef struct {
    Arena *arena;
    TypeKind set_kind;
    TypeList members;
    Map opened; // Pending unions can name each other, so each is opened only once.
} Flattener;

static void flatten_into(Flattener *flat, TypeList members) {
    for (uint32_t i = 0; i < members.count; i++) {
        Type *member = members.items[i];
        if (member->kind != flat->set_kind) {
            if (member->kind != TYPE_VOID) VECTOR_PUSH(flat->arena, &flat->members, member);
        } else if (!map_get(&flat->opened, member)) {
            if (member->is_pending) map_set(flat->arena, &flat->opened, member, member);
            flatten_into(flat, member->members);
        }
    }
}

static TypeList canonical_set(TypeTable *table, TypeKind set_kind, TypeList members) {
    Flattener flat = {.arena = &table->context->arena, .set_kind = set_kind};
    flatten_into(&flat, members);
    TypeList set = flat.members;
    if (set.count < 2) return set;

    qsort((void *)set.items, set.count, sizeof(Type *), compare_ids);
    uint32_t kept = 1;
    for (uint32_t i = 1; i < set.count; i++) {
        if (set.items[i] != set.items[kept - 1]) set.items[kept++] = set.items[i];
    }
    set.count = kept;
    return set;
}

static TypeList union_members(TypeTable *table, TypeList members) {
    TypeList set = canonical_set(table, TYPE_UNION, members);
    for (uint32_t i = 0; i < set.count; i++) set.items[i]->is_in_union = true;
    return set;
}

Type *type_union(TypeTable *table, TypeList members) {
    TypeList set = union_members(table, members);
    if (set.count == 0) return table->simple[TYPE_VOID];
    if (set.count == 1) return set.items[0];
    return intern(table, (Type){.kind = TYPE_UNION, .members = set});
}

Type *type_union_of_two(TypeTable *table, Type *first, Type *second) {
    Type *both[] = {first, second};
    return type_union(table, (TypeList){.items = both, .count = 2});
}

Type *type_errors(TypeTable *table, Type *type) {
    TypeList errors = {0};
    for (uint32_t i = 0; i < type_case_count(type); i++) {
        Type *member = type_case(type, i);
        if (member->is_error) VECTOR_PUSH(&table->context->arena, &errors, member);
    }
    return type_union(table, errors);
}

Type *type_effects(TypeTable *table, TypeList tags) {
    TypeList set = canonical_set(table, TYPE_EFFECTS, tags);
    return intern(table, (Type){.kind = TYPE_EFFECTS, .members = set});
}

Type *type_finish_union(TypeTable *table, Type *pending, TypeList members) {
    if (!pending->is_recursive) return type_union(table, members);

    // Other types already point at the pending type, so it must become the interned union itself.
    pending->members = union_members(table, members);
    pending->is_pending = false;
    if (has_poison(pending)) {
        pending->kind = TYPE_POISON;
        return pending;
    }
    Name key = structure_key(table, &(Type){.kind = TYPE_UNION, .members = pending->members});
    if (!map_get(&table->interned, key)) {
        map_set(&table->context->arena, &table->interned, key, pending);
    }
    return pending;
}
