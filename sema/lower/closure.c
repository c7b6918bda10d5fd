// Definitions and local functions.
//
// A local function takes its captures as extra parameters. A variable that always holds the same
// one is *unpacked*: it is kept as just those captures, so calling it by name is a direct call,
// which allocates nothing and can be a tail call. A closure is made only if it is used as a value.
#include "sema/lower/fusion.h"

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

void append_operands(Lowerer *lowerer, IrOperandList *list, IrOperandList more) {
    for (uint32_t i = 0; i < more.count; i++) VECTOR_PUSH(lowerer->arena, list, more.items[i]);
}

void lift_captures(Lowerer *lowerer, Function *function) {
    IrOperandList all = {0};
    for (uint32_t i = 0; i < function->captures.count; i++) {
        Variable *variable = function->captures.items[i].inner;
        add_capture_parameters(lowerer, variable, &variable->captures);
        variable->unpacked = unpackable_function(variable);
        if (!variable->unpacked) variable->local = variable->captures.items[0].local;
        append_operands(lowerer, &all, variable->captures);
    }
    function->ir->capture_count = all.count;
    if (!function->self) return;
    function->self->unpacked = function;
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
IrLocalId define_local(Lowerer *lowerer, Variable *variable, Span scope) {
    variable->unpacked = NULL;
    variable->local = ir_add_local(lowerer->builder, variable->type, variable->name);
    IrLocal *local = &lowerer->builder->function->locals.items[variable->local];
    local->span = variable->span;
    local->scope = scope;
    return variable->local;
}

void lower_definition(Lowerer *lowerer, const Expr *expr) {
    Variable *variable = expr->define.variable;
    const Function *function = unpackable_function(variable);
    variable->waiting_value = NULL;
    if (!function) {
        IrOperand value = lower_value(lowerer, expr->define.value);
        Span scope = lowerer->scope;
        if (scope.start < expr->span.end) scope.start = expr->span.end;
        ir_assign(lowerer->builder, define_local(lowerer, variable, scope), value);
        return;
    }
    variable->unpacked = function;
    variable->captures = lower_captures(lowerer, function);
    for (uint32_t i = 0; i < variable->captures.count; i++) {
        variable->captures.items[i] = stabilize(lowerer, variable->captures.items[i]);
    }
}

// Gives a parameter its value where the function's body takes the place of a call.
void bind_argument(Lowerer *lowerer, Variable *parameter, const Expr *argument) {
    const Function *function = parameter->is_changed ? NULL : known_argument(argument);
    if (!function) {
        IrOperand value = lower_value(lowerer, argument);
        ir_assign(lowerer->builder, define_local(lowerer, parameter, parameter->span), value);
        return;
    }
    while (argument->kind == EXPR_CONVERT) argument = argument->operand;
    parameter->captures = argument->kind == EXPR_VARIABLE ? argument->variable->captures
                                                          : lower_captures(lowerer, function);
    parameter->unpacked = function;
}
