// Definitions and local functions.
//
// A local function takes its captures as extra parameters. A variable that always holds the same
// one is *unpacked*: it is kept as just those captures, so calling it by name is a direct call,
// which allocates nothing and can be a tail call. A closure is made only if it is used as a value.
#include "sema/lower/lowerer.h"

// Functions that capture unpacked functions add up their captures, which has to stop somewhere.
enum { UNPACKED_CAPTURE_LIMIT = 32 };

static Function *unpackable_function(const Variable *variable);

static uint32_t lifted_count(Function *function) {
    if (function->lifted_size > 0) return function->lifted_size - 1;
    uint32_t count = 0;
    for (uint32_t i = 0; i < function->captures.count; i++) {
        Function *inner = unpackable_function(function->captures.items[i].inner);
        count += inner ? lifted_count(inner) : 1;
    }
    function->lifted_size = count + 1;
    return count;
}

static Function *unpackable_function(const Variable *variable) {
    Function *function = variable->original->function;
    if (!function || variable->original->is_changed) return NULL;
    return lifted_count(function) <= UNPACKED_CAPTURE_LIMIT ? function : NULL;
}

static void add_capture_parameters(Lowerer *lowerer, const Variable *variable,
                                   IrOperandList *added) {
    const Function *function = unpackable_function(variable);
    if (!function) {
        IrLocalId local = ir_add_parameter(lowerer->builder, variable->type, variable->name);
        VECTOR_PUSH(lowerer->arena, added, ir_local(local));
    }
    for (uint32_t i = 0; function && i < function->captures.count; i++) {
        add_capture_parameters(lowerer, function->captures.items[i].inner, added);
    }
}

static void append_operands(Lowerer *lowerer, IrOperandList *list, IrOperandList more) {
    for (uint32_t i = 0; i < more.count; i++) VECTOR_PUSH(lowerer->arena, list, more.items[i]);
}

void lift_captures(Lowerer *lowerer, Function *function) {
    IrOperandList all = {0};
    for (uint32_t i = 0; i < function->captures.count; i++) {
        Variable *variable = function->captures.items[i].inner;
        add_capture_parameters(lowerer, variable, &variable->captures);
        variable->is_unpacked = unpackable_function(variable) != NULL;
        if (!variable->is_unpacked) variable->local = variable->captures.items[0].local;
        append_operands(lowerer, &all, variable->captures);
    }
    function->ir->capture_count = all.count;
    if (!function->self) return;
    function->self->is_unpacked = true;
    function->self->captures = all;
}

// The current values of what the function captures.
IrOperandList lower_captures(Lowerer *lowerer, const Function *function) {
    IrOperandList values = {0};
    for (uint32_t i = 0; i < function->captures.count; i++) {
        const Capture *capture = &function->captures.items[i];
        if (unpackable_function(capture->inner)) {
            append_operands(lowerer, &values, capture->outer->variable->captures);
        } else {
            VECTOR_PUSH(lowerer->arena, &values, lower_value(lowerer, capture->outer));
        }
    }
    return values;
}

IrOperand emit_closure(Lowerer *lowerer, Type *type, const Function *function,
                       IrOperandList captures) {
    if (captures.count == 0) {
        Constant *constant = constant_new(lowerer->arena, type);
        constant->function = function->ir;
        return ir_constant(constant);
    }
    IrInstruction *closure =
        ir_emit(lowerer->builder, IR_CLOSURE, type, captures.items, captures.count);
    closure->function = function->ir;
    return ir_local(closure->result);
}

// Deferred code is lowered once for each way out, so a variable can be given several locals in
// turn.
IrLocalId define_local(Lowerer *lowerer, Variable *variable) {
    variable->local = ir_add_local(lowerer->builder, variable->type, variable->name);
    lowerer->builder->function->locals.items[variable->local].span = variable->span;
    return variable->local;
}

void lower_definition(Lowerer *lowerer, const Expr *expr) {
    Variable *variable = expr->define.variable;
    const Function *function = unpackable_function(variable);
    if (!function) {
        IrOperand value = lower_value(lowerer, expr->define.value);
        ir_assign(lowerer->builder, define_local(lowerer, variable), value);
        return;
    }
    variable->is_unpacked = true;
    variable->captures = lower_captures(lowerer, function);
    for (uint32_t i = 0; i < variable->captures.count; i++) {
        variable->captures.items[i] = stabilize(lowerer, variable->captures.items[i]);
    }
}
