// Places: reading parts of values without copying the whole, and changing them where they are.
#include "sema/lower/lowerer.h"

// Whether reading the expression has no effect and cannot fail, so that it may be read late, or
// more than once.
bool is_plain_path(const Expr *expr) {
    while (expr->kind == EXPR_FIELD || expr->kind == EXPR_PAYLOAD) expr = expr->part.base;
    return expr->kind == EXPR_VARIABLE;
}

// Whether evaluating the expression surely has no effect and no panic.
static bool is_trivially_pure(const Expr *expr) {
    if (expr->kind == EXPR_CONSTANT || expr->kind == EXPR_GLOBAL) return true;
    return is_plain_path(expr->kind == EXPR_LENGTH ? expr->operand : expr);
}

bool has_bounds_check(const IrPlace *place) {
    for (uint32_t i = 0; i < place->step_count; i++) {
        if (place->steps[i].kind == IR_STEP_ITEM) return true;
    }
    return false;
}

static IrPlace *step_into(Lowerer *lowerer, const IrPlace *base, const Expr *part,
                          IrOperand index) {
    IrBuilder *builder = lowerer->builder;
    if (part->kind == EXPR_FIELD) return ir_field(builder, base, part->part.field);
    if (part->kind == EXPR_PAYLOAD) return ir_payload(builder, base, part->type);
    IrPlace *item = ir_item(builder, base, index, false);
    item->steps[item->step_count - 1].span = part->span;
    return item;
}

static IrPlace *lower_item(Lowerer *lowerer, const Expr *expr) {
    const Expr *index = expr->part.index;
    IrPlace *base = index->mutates_nothing ? lower_place(lowerer, expr->part.base)
                                           : lower_subject(lowerer, expr->part.base, true);
    // An earlier index that is out of bounds must panic before this index has any effect.
    if (has_bounds_check(base) && !is_trivially_pure(index)) ir_length(lowerer->builder, base);
    return step_into(lowerer, base, expr, lower_value(lowerer, index));
}

// A place to read once, right away. Its bounds are checked by that read.
IrPlace *lower_place(Lowerer *lowerer, const Expr *expr) {
    if (expr->kind == EXPR_ITEM) return lower_item(lowerer, expr);
    if (expr->kind == EXPR_FIELD || expr->kind == EXPR_PAYLOAD) {
        return step_into(lowerer, lower_place(lowerer, expr->part.base), expr, (IrOperand){0});
    }
    bool is_local = expr->kind == EXPR_VARIABLE && !expr->variable->unpacked;
    return ir_place(lowerer->builder,
                    is_local ? ir_local(expr->variable->local) : lower_value(lowerer, expr));
}

// A place to read any number of times, even after variables have changed if `may_change`.
IrPlace *lower_subject(Lowerer *lowerer, const Expr *expr, bool may_change) {
    if (is_plain_path(expr) && !may_change) return lower_place(lowerer, expr);
    IrOperand value = lower_value(lowerer, expr);
    return ir_place(lowerer->builder, may_change ? stabilize(lowerer, value) : value);
}

// A place to change. Its indexes are evaluated now, and its bounds checked when it is used.
IrPlace *lower_target(Lowerer *lowerer, const Expr *expr, bool rest_mutates_nothing) {
    if (expr->kind == EXPR_VARIABLE) {
        return ir_place(lowerer->builder, ir_local(expr->variable->local));
    }
    const Expr *index = expr->kind == EXPR_ITEM ? expr->part.index : NULL;
    IrPlace *base = lower_target(lowerer, expr->part.base,
                                 rest_mutates_nothing && (!index || index->mutates_nothing));
    IrOperand position = index ? lower_value(lowerer, index) : (IrOperand){0};
    if (index && !rest_mutates_nothing) position = stabilize(lowerer, position);
    return step_into(lowerer, base, expr, position);
}

// A value that is stored into a part of itself must be copied to a temporary before that part is
// unshared.
IrOperand apart_from(Lowerer *lowerer, const IrPlace *place, IrOperand value) {
    bool is_root = ir_operand_is_local(value) && value.local == place->root;
    return is_root ? ir_copy(lowerer->builder, value_type(lowerer, value), value) : value;
}

void lower_assignment(Lowerer *lowerer, const Expr *expr) {
    IrBuilder *builder = lowerer->builder;
    Operator op = expr->binary.op;
    Expr *right = expr->binary.right;
    IrPlace *place = lower_target(lowerer, expr->binary.left, right->mutates_nothing);
    if (op != OPERATOR_NONE && type_is_sequence(expr->binary.left->type)) {
        lower_append(lowerer, place, right);
        return;
    }
    IrOperand value = lower_value(lowerer, right);
    if (op != OPERATOR_NONE) value = emit_arithmetic(lowerer, op, ir_load(builder, place), value);
    ir_store(builder, place, place->step_count > 0 ? apart_from(lowerer, place, value) : value);
}
