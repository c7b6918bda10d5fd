// Decides which lists are arrays, whose items lie in line as a tuple's do. The answer is the same
// on every target, so sizes here are those of a 64-bit machine, without padding.
//
// A `[N]T` is an array unless it is empty, too large to copy cheaply, or part of its own items, as
// in `node = rec { kids [2](node | unit) }`, where the list's buffer is what ends the recursion.
#include "sema/types/type.h"

enum { WORD_SIZE = 8, LIST_SIZE = 3 * WORD_SIZE, SIZE_CAP = 1 << 30 };

static bool may_be_array(const Type *type) {
    return type->kind == TYPE_LIST && type->length > 0 && type->length <= ARRAY_SIZE_LIMIT;
}

static bool has_members_in_line(Type *type) {
    return type->kind == TYPE_UNION || (type_is_aggregate(type) && !type_is_boxed(type));
}

static bool leads_to(Arena *scratch, Map *seen, Type *type, const Type *list) {
    if (type == list) return true;
    if (map_get(seen, type)) return false;
    map_set(scratch, seen, type, type);
    if (may_be_array(type)) return leads_to(scratch, seen, type->item, list);
    for (uint32_t i = 0; has_members_in_line(type) && i < type->members.count; i++) {
        if (leads_to(scratch, seen, type->members.items[i], list)) return true;
    }
    return false;
}

static bool is_in_own_items(const Type *list) {
    Arena scratch = {0};
    Map seen = {0};
    bool is_found = leads_to(&scratch, &seen, list->item, list);
    arena_free(&scratch);
    return is_found;
}

static InLine measure_list(const Type *list) {
    InLine window = {.size = LIST_SIZE, .holds_cell = true};
    if (!may_be_array(list) || is_in_own_items(list)) return window;
    InLine item = type_in_line(list->item);
    int64_t size = list->length * item.size;
    if (size == 0 || size > ARRAY_SIZE_LIMIT) return window;
    return (InLine){.size = (uint32_t)size, .holds_cell = item.holds_cell, .holds_array = true};
}

static InLine measure_members(const Type *type) {
    InLine whole = {0};
    bool overlap = type->kind == TYPE_UNION;
    for (uint32_t i = 0; i < type->members.count; i++) {
        InLine member = type_in_line(type->members.items[i]);
        uint32_t end = member.size + (overlap ? 1 : whole.size);
        if (end > whole.size) whole.size = end < SIZE_CAP ? end : SIZE_CAP;
        whole.holds_cell |= member.holds_cell;
        whole.holds_array |= member.holds_array;
    }
    return whole;
}

static InLine measure(Type *type) {
    if (type_is_sequence(type)) return measure_list(type);
    if (has_members_in_line(type)) return measure_members(type);
    if (type_is_machine_number(type)) return (InLine){.size = type_bits(type) / 8};
    switch (type->kind) {
    case TYPE_RAT:
    case TYPE_FUNCTION: return (InLine){.size = 2 * WORD_SIZE, .holds_cell = true};
    case TYPE_ENUM: return (InLine){.size = type->field_names.count > UINT8_MAX + 1 ? 4 : 1};
    case TYPE_UNIT:
    case TYPE_VOID: return (InLine){0};
    default: return (InLine){.size = WORD_SIZE, .holds_cell = type_is_boxed(type)};
    }
}

InLine type_in_line(Type *type) {
    if (!type->is_measured) {
        type->in_line = measure(type);
        type->is_measured = true;
    }
    return type->in_line;
}

bool type_is_array(Type *type) {
    return may_be_array(type) && type_in_line(type).holds_array;
}
