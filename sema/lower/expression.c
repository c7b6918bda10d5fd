// Lowers expressions to operands: literals and operators here, and the other kinds in the files
// named for them.
#include "sema/lower/lowerer.h"

Type *simple_type(const Lowerer *lowerer, TypeKind kind) {
    return lowerer->builder->types->simple[kind];
}

Type *value_type(const Lowerer *lowerer, IrOperand value) {
    return ir_operand_type(lowerer->builder->function, value);
}

IrOperand emit_value(Lowerer *lowerer, IrOpcode opcode, Type *type, IrOperandList operands) {
    return ir_local(
        ir_emit(lowerer->builder, opcode, type, operands.items, operands.count)->result);
}

// Makes sure that the operand keeps its value when variables change.
IrOperand stabilize(Lowerer *lowerer, IrOperand value) {
    if (!ir_operand_is_local(value)) return value;
    const IrLocal *local = &lowerer->builder->function->locals.items[value.local];
    return local->name ? ir_copy(lowerer->builder, local->type, value) : value;
}

// Evaluates as if from left to right. Parts of variables are read last where that makes no
// difference, so that in `with(r.items, len(r.items))` the first can be moved out.
// Lists are joined late too, so that in `(a + [x], len(a))` the join is the last use of `a`.
IrOperandList lower_operands(Lowerer *lowerer, ExprList exprs) {
    IrOperandList operands = {ARENA_ARRAY(lowerer->arena, IrOperand, exprs.count), exprs.count,
                              exprs.count};
    typedef struct {
        uint32_t position;
        Parts *parts;
    } Join;
    VECTOR(Join) joins = {0};
    uint32_t unchanging_from = exprs.count;
    while (unchanging_from > 0 && exprs.items[unchanging_from - 1]->mutates_nothing)
        unchanging_from--;

    for (uint32_t i = 0; i < exprs.count; i++) {
        const Expr *expr = exprs.items[i];
        bool rest_mutates_nothing = i + 1 >= unchanging_from;
        if (expr->kind == EXPR_REFERENCE) {
            bool is_checked_after = expr->operand->type != expr->type->item;
            operands.items[i] = ir_reference(
                lower_target(lowerer, expr->operand, rest_mutates_nothing && !is_checked_after));
        } else if (!rest_mutates_nothing) {
            operands.items[i] = stabilize(lowerer, lower_value(lowerer, expr));
        } else if (is_concatenation(expr) && i + 1 < exprs.count) {
            VECTOR_PUSH(lowerer->arena, &joins, (Join){i, concatenation_evaluate(lowerer, expr)});
        } else if (!is_plain_path(expr)) {
            operands.items[i] = lower_value(lowerer, expr);
        }
    }
    for (uint32_t i = 0; i < joins.count; i++) {
        Join join = joins.items[i];
        operands.items[join.position] =
            concatenation_join(lowerer, exprs.items[join.position], join.parts);
    }
    for (uint32_t i = unchanging_from > 0 ? unchanging_from - 1 : 0; i < exprs.count; i++) {
        if (is_plain_path(exprs.items[i])) {
            operands.items[i] = lower_value(lowerer, exprs.items[i]);
        }
    }
    return operands;
}

static IrOperandList lower_pair(Lowerer *lowerer, const Expr *expr) {
    Expr *both[] = {expr->binary.left, expr->binary.right};
    return lower_operands(lowerer, (ExprList){.items = both, .count = 2});
}

// A literal made of constants is a constant, which costs nothing when the program runs.
static const Constant *constant_of_parts(Lowerer *lowerer, Type *type, IrOperandList parts) {
    for (uint32_t i = 0; i < parts.count; i++) {
        if (!parts.items[i].constant) return NULL;
    }
    Constant *whole = constant_new(lowerer->arena, type);
    whole->items = ARENA_ARRAY(lowerer->arena, const Constant *, parts.count);
    whole->count = parts.count;
    for (uint32_t i = 0; i < parts.count; i++) whole->items[i] = parts.items[i].constant;
    return whole;
}

IrOperand emit_literal(Lowerer *lowerer, Type *type, IrOperandList parts) {
    const Constant *constant = constant_of_parts(lowerer, type, parts);
    if (constant) return ir_constant(constant);
    return emit_value(lowerer, type->kind == TYPE_LIST ? IR_LIST : IR_AGGREGATE, type, parts);
}

static IrOperand lower_literal(Lowerer *lowerer, const Expr *expr) {
    enum { LONG_LIST_LENGTH = 256 };
    if (expr->kind == EXPR_LIST && expr->literal.items.count > LONG_LIST_LENGTH) {
        return lower_long_list(lowerer, expr);
    }
    IrOperandList given = lower_operands(lowerer, expr->literal.items);
    IrOperandList parts = given;
    if (expr->kind == EXPR_RECORD) {
        parts.items = ARENA_ARRAY(lowerer->arena, IrOperand, given.count);
        for (uint32_t i = 0; i < given.count; i++) {
            parts.items[expr->literal.positions[i]] = given.items[i];
        }
    }
    return emit_literal(lowerer, expr->type, parts);
}

static IrOperand lower_global(Lowerer *lowerer, const Expr *expr) {
    IrGlobal *global = &expr->global->ir;
    if (global->value) return ir_constant(global->value);
    IrInstruction *read = ir_emit(lowerer->builder, IR_GLOBAL, expr->type, NULL, 0);
    read->global = global;
    return ir_local(read->result);
}

static IrOperand lower_variable(Lowerer *lowerer, const Expr *expr) {
    const Variable *variable = expr->variable;
    if (variable->unpacked) {
        return emit_closure(lowerer, expr->type, variable->unpacked, variable->captures);
    }
    if (variable->waiting_value) return lower_value(lowerer, variable->waiting_value);
    return ir_load(lowerer->builder, ir_place(lowerer->builder, ir_local(variable->local)));
}

static IrOperand lower_slice(Lowerer *lowerer, const Expr *expr) {
    IrBuilder *builder = lowerer->builder;
    const Range *range = expr->slice.range;
    ExprList written = {0};
    VECTOR_PUSH(lowerer->arena, &written, expr->slice.base);
    if (range->low) VECTOR_PUSH(lowerer->arena, &written, range->low);
    if (range->high) VECTOR_PUSH(lowerer->arena, &written, range->high);
    IrOperandList given = lower_operands(lowerer, written);
    IrOperand operands[] = {
        given.items[0],
        range->low ? given.items[1] : ir_integer(builder, TYPE_I64, 0),
        range->high ? VECTOR_LAST(&given) : ir_length(builder, ir_place(builder, given.items[0])),
    };
    IrInstruction *slice = ir_emit(builder, IR_SLICE, expr->type, operands, COUNT_OF(operands));
    slice->is_inclusive = range->is_inclusive;
    return ir_local(slice->result);
}

static IrOperand emit_operator(Lowerer *lowerer, Operator op, const IrOperand *operands,
                               uint32_t count) {
    Type *type = value_type(lowerer, operands[0]);
    IrInstruction *instruction =
        ir_emit(lowerer->builder, count == 1 ? IR_UNARY : IR_BINARY, type, operands, count);
    bool can_overflow = op == OPERATOR_ADD || op == OPERATOR_SUBTRACT || op == OPERATOR_MULTIPLY ||
                        op == OPERATOR_NEGATE;
    instruction->op = op;
    instruction->checks_overflow =
        can_overflow && type_is_integer(type) && lowerer->shared->overflow_panics;
    return ir_local(instruction->result);
}

IrOperand emit_arithmetic(Lowerer *lowerer, Operator op, IrOperand left, IrOperand right) {
    return emit_operator(lowerer, op, (IrOperand[]){left, right}, 2);
}

static bool compares_with_unit(const Expr *expr) {
    const Expr *right = expr->binary.right;
    return right->kind == EXPR_CONSTANT && right->type->kind == TYPE_UNION &&
           right->constant->member->type->kind == TYPE_UNIT;
}

// `x == _` needs only the union's tag.
static IrOperand lower_unit_test(Lowerer *lowerer, const Expr *expr) {
    IrPlace *subject = lower_subject(lowerer, expr->binary.left, false);
    IrOperand is_unit = emit_is(lowerer, subject, simple_type(lowerer, TYPE_UNIT));
    if (expr->binary.op == OPERATOR_EQUAL) return is_unit;
    return ir_binary(lowerer->builder, OPERATOR_EQUAL, is_unit,
                     ir_integer(lowerer->builder, TYPE_U8, 0));
}

static IrOperand lower_operation(Lowerer *lowerer, const Expr *expr) {
    Operator op = expr->binary.op;
    if (expr->kind == EXPR_UNARY) {
        return emit_operator(lowerer, op, (IrOperand[]){lower_value(lowerer, expr->binary.left)},
                             1);
    }
    if (is_concatenation(expr))
        return concatenation_join(lowerer, expr, concatenation_evaluate(lowerer, expr));
    if (compares_with_unit(expr)) return lower_unit_test(lowerer, expr);
    const IrOperand *both = lower_pair(lowerer, expr).items;
    if (expr->kind == EXPR_BINARY) return emit_arithmetic(lowerer, op, both[0], both[1]);
    return derive_compare(&lowerer->shared->deriver, lowerer->builder, op, both[0], both[1]);
}

static void lower_effect(Lowerer *lowerer, const Expr *expr) {
    switch (expr->kind) {
    case EXPR_DISCARD: lower_value(lowerer, expr->operand); break;
    case EXPR_PANIC: ir_panic(lowerer->builder, lower_value(lowerer, expr->operand)); break;
    case EXPR_WHILE: lower_while(lowerer, expr); break;
    case EXPR_DEFINE: lower_definition(lowerer, expr); break;
    case EXPR_ASSIGN: lower_assignment(lowerer, expr); break;
    case EXPR_RETURN:
    case EXPR_BREAK:
    case EXPR_NEXT:
    case EXPR_LEAVE: lower_jump(lowerer, expr); break;
    default: ir_unreachable(lowerer->builder);
    }
}

static IrOperand lower_by_kind(Lowerer *lowerer, const Expr *expr) {
    IrBuilder *builder = lowerer->builder;
    switch (expr->kind) {
    case EXPR_CONSTANT: return ir_constant(expr->constant);
    case EXPR_VARIABLE: return lower_variable(lowerer, expr);
    case EXPR_GLOBAL: return lower_global(lowerer, expr);
    case EXPR_FUNCTION:
        return emit_closure(lowerer, expr->type, expr->function,
                            lower_captures(lowerer, expr->function));
    case EXPR_LIST:
    case EXPR_TUPLE:
    case EXPR_RECORD: return lower_literal(lowerer, expr);
    case EXPR_FIELD:
    case EXPR_ITEM:
    case EXPR_PAYLOAD: return ir_load(builder, lower_place(lowerer, expr));
    case EXPR_SLICE: return lower_slice(lowerer, expr);
    case EXPR_LENGTH: return ir_length(builder, lower_place(lowerer, expr->operand));
    case EXPR_HASH:
        return derive_hash(&lowerer->shared->deriver, builder, lower_value(lowerer, expr->operand));
    case EXPR_CONVERT: return lower_conversion(lowerer, expr);
    case EXPR_UNARY:
    case EXPR_BINARY:
    case EXPR_COMPARE: return lower_operation(lowerer, expr);
    case EXPR_LOGIC: return lower_logic(lowerer, expr);
    case EXPR_IS:
        return emit_is(lowerer, lower_subject(lowerer, expr->test.operand, false),
                       expr->test.cases);
    case EXPR_FOR:
    case EXPR_CALL: return lower_loop_or_call(lowerer, expr);
    case EXPR_FORMAT: return lower_format(lowerer, expr);
    case EXPR_UNWRAP:
        return emit_unwrap(lowerer, lower_subject(lowerer, expr->unwrap.operand, false), expr);
    case EXPR_BLOCK:
    case EXPR_IF:
    case EXPR_MATCH: return lower_branching(lowerer, expr);

    default: lower_effect(lowerer, expr); return ir_unit(builder);
    }
}

// A void expression gives unit, in a block that nothing reaches.
IrOperand lower_value(Lowerer *lowerer, const Expr *expr) {
    Span outer = lowerer->builder->span;
    lowerer->builder->span = expr->span;
    lowerer->deferred_count += lowerer->is_deferred;
    IrOperand value = lower_by_kind(lowerer, expr);
    lowerer->builder->span = outer;
    return value;
}
