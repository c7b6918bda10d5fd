// Answers questions about types.
#include "sema/types/type.h"

bool type_is_integer(const Type *type) {
    return type->kind <= TYPE_I64;
}

bool type_is_signed(const Type *type) {
    return type->kind >= TYPE_I8 && type->kind <= TYPE_I64;
}

bool type_is_float(const Type *type) {
    return type->kind == TYPE_F32 || type->kind == TYPE_F64;
}

bool type_is_machine_number(const Type *type) {
    return type_is_integer(type) || type_is_float(type);
}

bool type_is_number(const Type *type) {
    return type->kind <= TYPE_RAT;
}

bool type_is_sequence(const Type *type) {
    return type->kind == TYPE_LIST || type->kind == TYPE_STR;
}

bool type_is_aggregate(const Type *type) {
    return type->kind == TYPE_TUPLE || type->kind == TYPE_RECORD;
}

uint32_t type_bits(const Type *type) {
    if (type_is_float(type)) return type->kind == TYPE_F32 ? 32 : 64;
    return 8U << (type->kind - (type_is_signed(type) ? TYPE_I8 : TYPE_U8));
}

Type *type_item(const TypeTable *table, const Type *sequence) {
    return sequence->kind == TYPE_STR ? table->simple[TYPE_U8] : sequence->item;
}

uint32_t type_case_count(const Type *type) {
    if (type->kind == TYPE_UNION) return type->members.count;
    return type->kind == TYPE_VOID ? 0 : 1;
}

Type *type_case(Type *type, uint32_t index) {
    return type->kind == TYPE_UNION ? type->members.items[index] : type;
}

int32_t type_case_index(const Type *type, const Type *member) {
    if (type->kind != TYPE_UNION) return type == member ? 0 : -1;
    uint32_t low = 0;
    uint32_t high = type->members.count;
    while (low < high) {
        uint32_t middle = low + ((high - low) / 2);
        const Type *found = type->members.items[middle];
        if (found == member) return (int32_t)middle;
        if (found->id < member->id) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return -1;
}

static bool holds_members_in_line(const Type *type) {
    return type_is_aggregate(type) || type->kind == TYPE_UNION;
}

static bool holds_union_with(Arena *scratch, Map *seen, Type *type, const Type *member) {
    if (!holds_members_in_line(type) || map_get(seen, type)) return false;
    if (type->kind == TYPE_UNION && type_case_index(type, member) >= 0) return true;
    map_set(scratch, seen, type, type);
    for (uint32_t i = 0; i < type->members.count; i++) {
        if (holds_union_with(scratch, seen, type->members.items[i], member)) return true;
    }
    return false;
}

bool type_is_boxed(Type *type) {
    if (!type_is_aggregate(type) || !type->is_in_union) return false;
    if (type->boxed == ANSWER_UNKNOWN) {
        Arena scratch = {0};
        Map seen = {0};
        type->boxed = holds_union_with(&scratch, &seen, type, type) ? ANSWER_YES : ANSWER_NO;
        arena_free(&scratch);
    }
    return type->boxed == ANSWER_YES;
}

// Every cycle of types passes through a list, a function or a box, so this ends.
static bool has_refcounted_member(Type *type) {
    if (type_is_boxed(type)) return true;
    for (uint32_t i = 0; i < type->members.count; i++) {
        if (type_is_refcounted(type->members.items[i])) return true;
    }
    return false;
}

bool type_is_refcounted(Type *type) {
    if (!holds_members_in_line(type)) {
        return type_is_sequence(type) || type->kind == TYPE_RAT || type->kind == TYPE_FUNCTION;
    }
    if (type->refcounted == ANSWER_UNKNOWN) {
        type->refcounted = has_refcounted_member(type) ? ANSWER_YES : ANSWER_NO;
    }
    return type->refcounted == ANSWER_YES;
}

static bool is_bytes(const Type *type) {
    return type->kind == TYPE_STR || (type->kind == TYPE_LIST && type->item->kind == TYPE_U8);
}

static bool same_members(const Type *first, const Type *second) {
    if (first->members.count != second->members.count) return false;
    for (uint32_t i = 0; i < first->members.count; i++) {
        if (first->members.items[i] != second->members.items[i]) return false;
    }
    return true;
}

bool type_same_representation(const Type *first, const Type *second) {
    if (first == second || (is_bytes(first) && is_bytes(second))) return true;
    if (first->kind != second->kind || first->item != second->item) return false;
    return first->kind == TYPE_LIST ||
           (first->kind == TYPE_FUNCTION && same_members(first, second));
}
