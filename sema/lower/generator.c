// Inlines a generator's body, as a coroutine of the loop that reads its items.
#include "sema/lower/generator.h"

#include <assert.h>

const Expr *generator_call(const Lowerer *lowerer, const Expr *list) {
    if (!list || !lowerer->shared->fuses_loops || lowerer->builder->inlined_call) return NULL;
    if (list->kind == EXPR_VARIABLE && list->variable->waiting_value) {
        list = list->variable->waiting_value;
    }
    if (list->kind != EXPR_CALL || list->call.callee->kind != EXPR_FUNCTION) return NULL;
    const Function *callee = list->call.callee->function;
    return callee->role == ROLE_GENERATOR && callee->progress == PROGRESS_DONE ? list : NULL;
}

bool generator_yields(Lowerer *lowerer, const IrPlace *place, IrOperandList items) {
    Generator *generator = lowerer->generator;
    if (!generator || place->root != generator->list) return false;
    assert(items.count == 1 && !generator->resume);
    generator->item = items.items[0];
    generator->resume = ir_new_block(lowerer->builder, "generator.resume");
    ir_jump(lowerer->builder, generator->body);
    ir_enter(lowerer->builder, generator->resume);
    return true;
}

// An argument may inline the same generator, so all are lowered before any parameter is bound.
static void bind_parameters(Lowerer *lowerer, const Function *callee, ExprList arguments) {
    IrOperandList values = lower_operands(lowerer, arguments);
    for (uint32_t i = 0; i < values.count; i++) {
        Variable *parameter = callee->parameters.items[i];
        IrLocalId local = define_local(lowerer, parameter, parameter->span);
        ir_assign(lowerer->builder, local, values.items[i]);
        lowerer->builder->function->locals.items[local].name = NULL;
    }
}

Generator generator_inline(Lowerer *lowerer, const Expr *call, IrBlock *end) {
    IrBuilder *builder = lowerer->builder;
    const Function *callee = call->call.callee->function;
    ExprList statements = callee->body->block.statements;
    assert(!callee->returns_early && statements.items[0]->kind == EXPR_DEFINE);
    bind_parameters(lowerer, callee, call->call.arguments);

    IrLocalId first_local = builder->function->locals.count;
    Generator generator = {
        .list = define_local(lowerer, statements.items[0]->define.variable, callee->span),
        .body = ir_new_block(builder, "for.body")};
    Lowerer inner = *lowerer;
    inner.generator = &generator;
    IrInlinedCall inlined = {callee->ir, call->span};
    builder->inlined_call = arena_copy(lowerer->arena, &inlined, sizeof inlined);
    for (uint32_t i = 1; i < statements.count; i++) lower_value(&inner, statements.items[i]);
    builder->inlined_call = NULL;
    assert(generator.resume);
    ir_jump(builder, end);

    // The generator's variables are not the program's, so a debugger is not to show them.
    for (IrLocalId local = first_local; local < builder->function->locals.count; local++) {
        builder->function->locals.items[local].name = NULL;
    }
    ir_enter(builder, generator.body);
    return generator;
}
