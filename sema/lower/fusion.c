// Finds the chains of loops that can be fused. fusion.h explains the technique.
#include "sema/lower/fusion.h"

#include "sema/lower/generator.h"

// Looks through conversions, since converting a function only adds effect tags to its type.
const Function *known_argument(const Expr *argument) {
    if (argument->type->kind != TYPE_FUNCTION) return NULL;
    if (argument->kind == EXPR_CONVERT) return known_argument(argument->operand);
    if (argument->kind == EXPR_VARIABLE) return argument->variable->unpacked;
    return argument->kind == EXPR_FUNCTION ? argument->function : NULL;
}

// Returns the `for` that is the function's whole body, or NULL if there is more to the function.
static const Expr *sole_loop(const Function *function) {
    const Expr *body = function->progress == PROGRESS_DONE ? function->body : NULL;
    if (!body || function->returns_early || function->captures.count > 0 || function->self) {
        return NULL;
    }
    if (body->kind != EXPR_BLOCK || body->block.exits.count > 0) return NULL;
    const Expr *loop = body->block.value;
    ExprList statements = body->block.statements;
    if (statements.count == 1 && loop->kind == EXPR_CONSTANT) loop = statements.items[0];
    bool is_alone = statements.count == (loop == body->block.value ? 0 : 1);
    return is_alone && loop->kind == EXPR_FOR && loop->type == function->type->item ? loop : NULL;
}

static bool stage_of_call(const Lowerer *lowerer, const Expr *call, Stage *stage) {
    const Expr *callee = call->call.callee;
    // A Variable records the one local that it is lowered to, so a function cannot be inlined into
    // itself, nor inside another inlined body, which might be its own.
    if (callee->kind != EXPR_FUNCTION || callee->function == lowerer->function ||
        lowerer->builder->inlined_call) {
        return false;
    }
    *stage = (Stage){.loop = sole_loop(callee->function),
                     .callee = callee->function,
                     .arguments = call->call.arguments,
                     .call_span = call->span};
    const Expr *source = stage->loop ? stage->loop->loop->source : NULL;
    if (!source || source->kind != EXPR_VARIABLE) return false;
    // The list will not exist, so the loop must be its only reader.
    if (source->variable->read_count != 1 || source->variable->is_changed) return false;
    for (uint32_t i = 0; i < stage->arguments.count; i++) {
        const Expr *argument = stage->arguments.items[i];
        if (stage->callee->parameters.items[i] == source->variable) {
            stage->source = argument;
        } else if (!is_speculatable(lowerer, argument, NULL)) {
            return false;
        }
    }
    return stage->source && stage->source->kind != EXPR_REFERENCE;
}

static bool stage_of(const Lowerer *lowerer, const Expr *expr, Stage *stage) {
    if (expr->kind == EXPR_CALL) return stage_of_call(lowerer, expr, stage);
    if (expr->kind != EXPR_FOR) return false;
    *stage = (Stage){.loop = expr, .source = expr->loop->source};
    return true;
}

// Whether a producer may be fused into the stage. Fusion evaluates the accumulators' starting
// values ahead of the producer's source, so their order must not matter.
static bool can_consume(const Lowerer *lowerer, const Stage *stage) {
    ExprList starts = stage->loop->loop->starts;
    for (uint32_t i = 0; i < starts.count; i++) {
        if (!is_speculatable(lowerer, starts.items[i], stage)) return false;
    }
    return stage->source != NULL;
}

static bool producer_of(const Lowerer *lowerer, const Expr *list, Stage *stage) {
    if (list->kind == EXPR_VARIABLE && list->variable->waiting_value) {
        list = list->variable->waiting_value;
    }
    return stage_of(lowerer, list, stage) && stage->loop->loop->use == LOOP_MAP &&
           is_speculatable(lowerer, stage->loop->loop->body, stage);
}

static bool takes_known_function(const Stage *stage) {
    for (uint32_t i = 0; i < stage->arguments.count; i++) {
        if (known_argument(stage->arguments.items[i])) return true;
    }
    return false;
}

StageList fusion_plan(const Lowerer *lowerer, const Expr *expr) {
    StageList stages = {0};
    Stage stage;
    bool fuses = lowerer->shared->fuses_loops;
    if ((!fuses && expr->kind != EXPR_FOR) || !stage_of(lowerer, expr, &stage)) return stages;
    if (stage.callee && !can_consume(lowerer, &stage)) return stages;
    do {
        VECTOR_PUSH(lowerer->arena, &stages, stage);
    } while (fuses && can_consume(lowerer, &stage) && producer_of(lowerer, stage.source, &stage));
    // With nothing to fuse, inlining a call pays only if it makes a closure's call direct.
    bool is_plain_call = stages.count == 1 && stages.items[0].callee &&
                         !takes_known_function(stages.items) &&
                         !generator_call(lowerer, stages.items[0].source);
    return is_plain_call ? (StageList){0} : stages;
}

// The first thing that a statement evaluates, where that is easy to tell.
static const Expr *first_evaluated(const Expr *expr) {
    switch (expr->kind) {
    case EXPR_DEFINE: return first_evaluated(expr->define.value);
    case EXPR_RETURN: return first_evaluated(expr->jump.value);
    case EXPR_DISCARD:
    case EXPR_CONVERT: return first_evaluated(expr->operand);
    default: return expr;
    }
}

bool fusion_can_wait(const Lowerer *lowerer, const Expr *definition, const Expr *next) {
    if (!lowerer->shared->fuses_loops || definition->kind != EXPR_DEFINE) return false;
    const Variable *variable = definition->define.variable;
    Stage stage;
    if (variable->read_count != 1 || variable->is_changed) return false;
    const Expr *value = definition->define.value;
    if (!generator_call(lowerer, value) && !producer_of(lowerer, value, &stage)) return false;

    bool is_stage = stage_of(lowerer, first_evaluated(next), &stage);
    while (is_stage && can_consume(lowerer, &stage)) {
        if (stage.source->kind == EXPR_VARIABLE) return stage.source->variable == variable;
        is_stage = producer_of(lowerer, stage.source, &stage);
    }
    return false;
}
