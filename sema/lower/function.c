// Lowers whole functions, and makes the program's entry point.
#include "frontend/base/limits.h"
#include "sema/lower/lowerer.h"

static Lowerer lowerer_new(Lowering *lowering, IrBuilder *builder, const Function *function) {
    return (Lowerer){
        .shared = lowering, .arena = builder->arena, .builder = builder, .function = function};
}

static void add_parameters(Lowerer *lowerer, const Function *function) {
    for (uint32_t i = 0; i < function->parameters.count; i++) {
        Variable *parameter = function->parameters.items[i];
        lowerer->builder->span = parameter->span;
        parameter->unpacked = NULL; // Inlining the function elsewhere may have set this.
        parameter->local =
            ir_add_parameter(lowerer->builder, function->type->members.items[i], parameter->name);
    }
}

// An external function needs a body of its own only when it is used as a value.
static IrOperand forward_to_external(Lowerer *lowerer, const Function *function) {
    IrBuilder *builder = lowerer->builder;
    IrOperandList arguments = {0};
    for (uint32_t i = 0; i < function->type->members.count; i++) {
        Type *type = function->type->members.items[i];
        IrOperand parameter = ir_local(ir_add_parameter(builder, type, NULL));
        VECTOR_PUSH(lowerer->arena, &arguments,
                    type->kind == TYPE_REFERENCE ? ir_reference(ir_place(builder, parameter))
                                                 : parameter);
    }
    return emit_direct_call(lowerer, function, arguments);
}

static void report_too_much_deferred(const Lowerer *lowerer) {
    const Function *function = lowerer->function;
    Diagnostic *error = report_error(lowerer->builder->types->context, "limit", function->span,
                                     "`%s` has too much deferred code: the limit is %d expressions",
                                     function->name, DEFERRED_CODE_LIMIT);
    diagnostic_hint(error, "a `defer` counts once for each way out of its block");
}

void lower_function(Lowering *lowering, Function *function) {
    TypeTable *types = lowering->deriver.types;
    IrBuilder builder = ir_builder(types, function->ir);
    Lowerer lowerer = lowerer_new(lowering, &builder, function);
    if (function->body) {
        lift_captures(&lowerer, function);
        add_parameters(&lowerer, function);
        IrOperand result = lower_value(&lowerer, function->body);
        Span body = function->body->span;
        builder.span = function->global ? body : (Span){body.source, body.end - 1, body.end};
        emit_return(&lowerer, result);
    } else {
        emit_return(&lowerer, forward_to_external(&lowerer, function));
    }
    if (lowerer.deferred_count > DEFERRED_CODE_LIMIT) report_too_much_deferred(&lowerer);
    ir_finish(types->context, function->ir);
}

IrFunction *lower_entry(Lowering *lowering, Function *main) {
    TypeTable *types = lowering->deriver.types;
    Type *status = types->simple[TYPE_I32];
    IrFunction *entry = ir_function_new(&types->context->arena, "moss.entry", main->span, status);
    IrBuilder builder = ir_builder(types, entry);
    Lowerer lowerer = lowerer_new(lowering, &builder, NULL);

    Type *type = main->type->item;
    IrOperand result = ir_call(&builder, main->ir, NULL, 0);
    if (type->kind == TYPE_UNION) {
        Expr unwrap = {.span = main->span, .type = types->simple[TYPE_UNIT]};
        unwrap.unwrap.failures = type_errors(types, type);
        emit_unwrap(&lowerer, ir_place(&builder, result), &unwrap);
    }
    ir_return(&builder, type_is_integer(type) ? ir_cast(&builder, status, result)
                                              : ir_integer(&builder, TYPE_I32, 0));
    ir_finish(types->context, entry);
    return entry;
}
