// Conditions, which become branches: what counts as true, and lazy `and` and `or`.
#include "sema/lower/lowerer.h"

void continue_if(Lowerer *lowerer, IrOperand condition, IrBlock *otherwise, const char *label) {
    if (condition.constant) {
        if (condition.constant->bits == 0) ir_jump(lowerer->builder, otherwise);
        return;
    }
    IrBlock *next = ir_new_block(lowerer->builder, label);
    ir_branch(lowerer->builder, condition, next, otherwise);
    ir_enter(lowerer->builder, next);
}

void panic_unless(Lowerer *lowerer, IrOperand condition, const char *message) {
    IrBuilder *builder = lowerer->builder;
    IrBlock *fine = ir_new_block(builder, "fine");
    IrBlock *failed = ir_new_block(builder, "failed");
    ir_branch(builder, condition, fine, failed);
    ir_enter(builder, failed);
    ir_panic(builder, ir_string(builder, message));
    ir_enter(builder, fine);
}

static bool can_be_false(const Type *type) {
    return type_is_number(type) || type_is_sequence(type) || type->kind == TYPE_UNIT;
}

static IrOperand emit_truth(Lowerer *lowerer, IrPlace *place) {
    IrBuilder *builder = lowerer->builder;
    Type *type = ir_place_type(builder->function, place);
    if (!can_be_false(type) || type->kind == TYPE_UNIT) {
        return ir_integer(builder, TYPE_U8, type->kind != TYPE_UNIT);
    }
    IrOperand amount = type_is_sequence(type) ? ir_length(builder, place) : ir_load(builder, place);
    if (type->kind == TYPE_U8) return amount;
    Type *amount_type = value_type(lowerer, amount);
    IrOperand zero = amount_type->kind == TYPE_RAT
                         ? ir_cast(builder, amount_type, ir_integer(builder, TYPE_I64, 0))
                         : ir_constant(constant_new(lowerer->arena, amount_type));
    return ir_binary(builder, OPERATOR_NOT_EQUAL, amount, zero);
}

static void branch(Lowerer *lowerer, IrOperand condition, IrBlock *if_true, IrBlock *if_false) {
    if (condition.constant) {
        ir_jump(lowerer->builder, condition.constant->bits ? if_true : if_false);
    } else {
        ir_branch(lowerer->builder, condition, if_true, if_false);
    }
}

// A union counts as the value that it holds.
static void branch_on_value(Lowerer *lowerer, IrPlace *place, IrBlock *if_true, IrBlock *if_false) {
    IrBuilder *builder = lowerer->builder;
    Type *type = ir_place_type(builder->function, place);
    if (type->kind != TYPE_UNION) {
        branch(lowerer, emit_truth(lowerer, place), if_true, if_false);
        return;
    }
    for (uint32_t i = 0; i < type->members.count; i++) {
        Type *member = type->members.items[i];
        if (!can_be_false(member)) continue;
        IrBlock *other = ir_new_block(builder, "other");
        continue_if(lowerer, emit_is(lowerer, place, member), other, "member");
        branch(lowerer, emit_truth(lowerer, ir_payload(builder, place, member)), if_true, if_false);
        ir_enter(builder, other);
    }
    ir_jump(builder, if_true);
}

static void branch_on_logic(Lowerer *lowerer, const Expr *expr, IrBlock *if_true,
                            IrBlock *if_false) {
    if (expr->binary.op == OPERATOR_NOT) {
        IrBlock *if_operand_holds = if_false;
        IrBlock *if_operand_fails = if_true;
        lower_condition(lowerer, expr->binary.left, if_operand_holds, if_operand_fails);
        return;
    }
    bool is_and = expr->binary.op == OPERATOR_AND;
    IrBlock *right = ir_new_block(lowerer->builder, is_and ? "and" : "or");
    lower_condition(lowerer, expr->binary.left, is_and ? right : if_true,
                    is_and ? if_false : right);
    ir_enter(lowerer->builder, right);
    lower_condition(lowerer, expr->binary.right, if_true, if_false);
}

void lower_condition(Lowerer *lowerer, const Expr *expr, IrBlock *if_true, IrBlock *if_false) {
    if (expr->kind == EXPR_LOGIC) {
        branch_on_logic(lowerer, expr, if_true, if_false);
    } else if (expr->type->kind == TYPE_U8) {
        branch(lowerer, lower_value(lowerer, expr), if_true, if_false);
    } else {
        branch_on_value(lowerer, lower_subject(lowerer, expr, false), if_true, if_false);
    }
}

IrOperand lower_logic(Lowerer *lowerer, const Expr *expr) {
    IrBuilder *builder = lowerer->builder;
    IrLocalId result = ir_add_local(builder, expr->type, NULL);
    IrBlock *if_true = ir_new_block(builder, "true");
    IrBlock *if_false = ir_new_block(builder, "false");
    IrBlock *end = ir_new_block(builder, "known");
    lower_condition(lowerer, expr, if_true, if_false);
    ir_enter(builder, if_true);
    ir_assign(builder, result, ir_integer(builder, TYPE_U8, 1));
    ir_jump(builder, end);
    ir_enter(builder, if_false);
    ir_assign(builder, result, ir_integer(builder, TYPE_U8, 0));
    ir_enter(builder, end);
    return ir_local(result);
}
