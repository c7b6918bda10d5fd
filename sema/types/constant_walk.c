// Constants share parts, and slices share the slots that hold their items, so a plain recursion
// could take exponential time, and one that remembers constants quadratic time. This walk remembers
// slots, and steps over a stretch of reached ones at once, as a union-find with path halving does.
//
// Invariant: all the slots from a key of `skips` up to its value have been reached.
#include "sema/types/constant_walk.h"

void constant_walk_add(ConstantWalk *walk, const Constant *root) {
    if (root->type->kind == TYPE_UNION) root = root->member;
    if (type_is_refcounted(root->type)) VECTOR_PUSH(walk->scratch, &walk->pending, root);
}

static const Constant **skip_of(const ConstantWalk *walk, const Constant **slot) {
    return (const Constant **)map_get(&walk->skips, (const void *)slot);
}

static const Constant **first_unreached(ConstantWalk *walk, const Constant **slot) {
    for (const Constant **next = skip_of(walk, slot); next; next = skip_of(walk, slot)) {
        const Constant **further = skip_of(walk, next);
        if (further) map_set(walk->scratch, &walk->skips, (const void *)slot, (void *)further);
        slot = further ? further : next;
    }
    return slot;
}

static void add_items(ConstantWalk *walk, const Constant *constant) {
    Type *type = constant->type;
    if (type->kind == TYPE_STR || type->kind == TYPE_RAT || constant->count == 0) return;
    if (type->kind == TYPE_LIST && !type_is_refcounted(type->item)) return;
    const Constant **end = constant->items + constant->count;
    for (const Constant **slot = constant->items; slot < end; slot++) {
        if (type->kind != TYPE_LIST && !type_is_refcounted((*slot)->type)) continue;
        slot = first_unreached(walk, slot);
        if (slot >= end) return;
        map_set(walk->scratch, &walk->skips, (const void *)slot, (void *)(slot + 1));
        constant_walk_add(walk, *slot);
    }
}

const Constant *constant_walk_next(ConstantWalk *walk) {
    if (walk->pending.count == 0) return NULL;
    const Constant *constant = walk->pending.items[--walk->pending.count];
    add_items(walk, constant);
    return constant;
}
