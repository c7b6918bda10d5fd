// Calls, by name and through function values.
#include "sema/lower/lowerer.h"

#include <inttypes.h>

static IrOperand finish_call(Lowerer *lowerer, const IrInstruction *call) {
    if (call->result != IR_NO_LOCAL) return ir_local(call->result);
    ir_unreachable(lowerer->builder);
    return ir_unit(lowerer->builder);
}

// Whether a list is an array depends on the size of its items, which an open record does not know.
static bool is_plain(const Lowerer *lowerer, Type *type) {
    if (!type_is_refcounted(type)) return true;
    return !lowerer->shared->has_open_records && !type_in_line(type).holds_cell;
}

static IrOperand emit_primitive(Lowerer *lowerer, const Function *function,
                                IrOperandList arguments) {
    IrBuilder *builder = lowerer->builder;
    switch (function->primitive) {
    case PRIMITIVE_STR_RESERVE:
        ir_grow(builder, IR_RESERVE, arguments.items[0].reference, arguments.items[1]);
        break;
    case PRIMITIVE_IS_PLAIN:
        return ir_integer(builder, TYPE_U8, is_plain(lowerer, function->type_argument));
    case PRIMITIVE_PREFER_IN_LINE: builder->function->inline_hint = IR_INLINE_EAGERLY; break;
    case PRIMITIVE_KEEP_OUT_OF_LINE: builder->function->inline_hint = IR_INLINE_NEVER; break;
    default:
        return ir_primitive(builder, function->primitive, function->type->item, arguments.items,
                            arguments.count);
    }
    return ir_unit(builder);
}

IrOperand emit_direct_call(Lowerer *lowerer, const Function *function, IrOperandList arguments) {
    IrBuilder *builder = lowerer->builder;
    Type *result = function->type->item;
    if (function->primitive != PRIMITIVE_NONE) return emit_primitive(lowerer, function, arguments);
    if (!function->external) {
        function->ir->has_effects = function->type->effects->members.count > 0;
        return ir_call(builder, function->ir, arguments.items, arguments.count);
    }
    IrInstruction *call = ir_emit(builder, IR_EXTERNAL, result, arguments.items, arguments.count);
    call->external = function->external;
    return finish_call(lowerer, call);
}

// In `f(&a, a)` the second argument is the old `a`.
static void copy_changed_arguments(Lowerer *lowerer, IrOperandList operands) {
    for (uint32_t r = 0; r < operands.count; r++) {
        const IrPlace *place = operands.items[r].reference;
        for (uint32_t i = 0; place && i < operands.count; i++) {
            IrOperand *operand = &operands.items[i];
            if (!ir_operand_is_local(*operand) || operand->local != place->root) continue;
            *operand = ir_copy(lowerer->builder, value_type(lowerer, *operand), *operand);
        }
    }
}

// A `[4]T` may be lent as a `&[]T`, as long as it comes back with its length.
static void check_lent_lengths(Lowerer *lowerer, ExprList exprs, IrOperandList operands) {
    IrBuilder *builder = lowerer->builder;
    for (uint32_t i = 0; i < exprs.count; i++) {
        const Expr *expr = exprs.items[i];
        if (expr->kind != EXPR_REFERENCE || expr->operand->type == expr->type->item) continue;
        int64_t length = expr->operand->type->length;
        IrOperand is_kept =
            ir_binary(builder, OPERATOR_EQUAL, ir_length(builder, operands.items[i].reference),
                      ir_integer(builder, TYPE_I64, (uint64_t)length));
        panic_unless(lowerer, is_kept,
                     ir_changed_length_message(lowerer->arena, expr->operand->type));
    }
}

static const Function *direct_callee(const Expr *callee) {
    if (callee->kind == EXPR_FUNCTION && callee->function->captures.count == 0) {
        return callee->function;
    }
    return callee->kind == EXPR_VARIABLE ? callee->variable->unpacked : NULL;
}

static IrOperandList after_captures(Lowerer *lowerer, const Expr *callee, IrOperandList arguments) {
    if (callee->kind != EXPR_VARIABLE) return arguments;
    IrOperandList all = {0};
    append_operands(lowerer, &all, callee->variable->captures);
    append_operands(lowerer, &all, arguments);
    return all;
}

IrOperand lower_call(Lowerer *lowerer, const Expr *expr) {
    const Function *function = direct_callee(expr->call.callee);
    ExprList exprs = {0};
    if (!function) VECTOR_PUSH(lowerer->arena, &exprs, expr->call.callee);
    for (uint32_t i = 0; i < expr->call.arguments.count; i++) {
        VECTOR_PUSH(lowerer->arena, &exprs, expr->call.arguments.items[i]);
    }
    IrOperandList operands = lower_operands(lowerer, exprs);
    copy_changed_arguments(lowerer, operands);
    IrOperand result =
        function ? emit_direct_call(lowerer, function,
                                    after_captures(lowerer, expr->call.callee, operands))
                 : finish_call(lowerer, ir_emit(lowerer->builder, IR_CALL_VALUE, expr->type,
                                                operands.items, operands.count));
    check_lent_lengths(lowerer, exprs, operands);
    return result;
}
