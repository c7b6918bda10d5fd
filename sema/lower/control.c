// Blocks, `if` and jumps. Every way out of a block runs its deferred code through one function;
// releasing values on the way is left to last-use analysis.
#include "frontend/base/limits.h"
#include "sema/lower/fusion.h"

// Runs what has been deferred since `level`, last first.
void run_deferred(Lowerer *lowerer, const Deferred *level) {
    const Deferred *pending = lowerer->deferred;
    bool was_deferred = lowerer->is_deferred;
    lowerer->is_deferred = true;
    while (lowerer->deferred != level && lowerer->deferred_count <= DEFERRED_CODE_LIMIT) {
        const Expr *body = lowerer->deferred->body;
        lowerer->deferred = lowerer->deferred->outer;
        lower_value(lowerer, body);
    }
    lowerer->deferred = pending;
    lowerer->is_deferred = was_deferred;
}

// A definition that takes a value apart is a block with no braces, whose names outlast it.
static Span scope_of(const Expr *block, Span outer) {
    const Expr *value = block->block.value;
    if (value->kind != EXPR_CONSTANT || value->span.start != block->span.start) return block->span;
    return (Span){outer.source, block->span.end, outer.end};
}

static void lower_statements(Lowerer *lowerer, const Expr *block) {
    ExprList statements = block->block.statements;
    Span outer = lowerer->scope;
    lowerer->scope = scope_of(block, outer);
    for (uint32_t i = 0; i < statements.count; i++) {
        const Expr *statement = statements.items[i];
        const Expr *next = i + 1 < statements.count ? statements.items[i + 1] : block->block.value;
        if (statement->kind == EXPR_DEFER) {
            Deferred *deferred = ARENA_NEW(lowerer->arena, Deferred);
            *deferred = (Deferred){statement->operand, lowerer->deferred};
            lowerer->deferred = deferred;
        } else if (fusion_can_wait(lowerer, statement, next)) {
            statement->define.variable->waiting_value = statement->define.value;
        } else {
            lower_value(lowerer, statement);
        }
    }
    lowerer->scope = outer;
}

static void lower_block(Lowerer *lowerer, const Expr *expr, IrLocalId result) {
    bool has_exits = expr->block.exits.count > 0;
    Exit exit = {
        .target = expr, .deferred = lowerer->deferred, .result = result, .outer = lowerer->exits};
    if (has_exits) {
        exit.end = ir_new_block(lowerer->builder, "block.end");
        lowerer->exits = &exit;
    }
    lower_statements(lowerer, expr);
    lower_into(lowerer, expr->block.value, result);
    run_deferred(lowerer, exit.deferred);
    lowerer->deferred = exit.deferred;
    lowerer->exits = exit.outer;
    if (has_exits) ir_enter(lowerer->builder, exit.end);
}

// An `else if` chain shares one end, so that it does not finish in a chain of jumps.
static void lower_if(Lowerer *lowerer, const Expr *expr, IrLocalId result) {
    IrBuilder *builder = lowerer->builder;
    IrBlock *end = ir_new_block(builder, "if.end");
    for (; expr->kind == EXPR_IF; expr = expr->branch.otherwise) {
        IrBlock *then = ir_new_block(builder, "if.then");
        IrBlock *otherwise = ir_new_block(builder, "if.else");
        builder->span = expr->branch.condition->span;
        lower_condition(lowerer, expr->branch.condition, then, otherwise);
        ir_enter(builder, then);
        lower_into(lowerer, expr->branch.body, result);
        ir_jump(builder, end);
        ir_enter(builder, otherwise);
    }
    lower_into(lowerer, expr, result);
    ir_enter(builder, end);
}

// `result` is a temporary that the expression does not read, or IR_NO_LOCAL if none is wanted.
void lower_into(Lowerer *lowerer, const Expr *expr, IrLocalId result) {
    lowerer->builder->span = expr->span;
    if (expr->kind == EXPR_BLOCK) {
        lower_block(lowerer, expr, result);
    } else if (expr->kind == EXPR_IF) {
        lower_if(lowerer, expr, result);
    } else if (expr->kind == EXPR_MATCH) {
        lower_match(lowerer, expr, result);
    } else {
        IrOperand value = lower_value(lowerer, expr);
        if (result != IR_NO_LOCAL) ir_assign(lowerer->builder, result, value);
    }
}

static bool is_straight_block(const Expr *expr) {
    if (expr->kind != EXPR_BLOCK || expr->block.exits.count > 0) return false;
    for (uint32_t i = 0; i < expr->block.statements.count; i++) {
        if (expr->block.statements.items[i]->kind == EXPR_DEFER) return false;
    }
    return true;
}

IrOperand lower_branching(Lowerer *lowerer, const Expr *expr) {
    if (is_straight_block(expr)) {
        lower_statements(lowerer, expr);
        return lower_value(lowerer, expr->block.value);
    }
    if (expr->type->kind == TYPE_UNIT || expr->type->kind == TYPE_VOID) {
        lower_into(lowerer, expr, IR_NO_LOCAL);
        return ir_unit(lowerer->builder);
    }
    IrLocalId result = ir_add_local(lowerer->builder, expr->type, NULL);
    lower_into(lowerer, expr, result);
    return ir_local(result);
}

void emit_return(Lowerer *lowerer, IrOperand value) {
    IrBuilder *builder = lowerer->builder;
    if (lowerer->deferred) value = stabilize(lowerer, value);
    run_deferred(lowerer, NULL);
    if (builder->function->result->kind != TYPE_VOID) {
        ir_return(builder, value);
    } else {
        ir_emit(builder, IR_HALT, NULL, NULL, 0)->ends_main = lowerer->function->ends_program;
    }
}

void lower_jump(Lowerer *lowerer, const Expr *expr) {
    if (expr->kind == EXPR_RETURN) {
        emit_return(lowerer, lower_value(lowerer, expr->jump.value));
        return;
    }
    const Exit *exit = lowerer->exits;
    while (exit->target != expr->jump.target) exit = exit->outer;
    if (expr->kind == EXPR_LEAVE) lower_into(lowerer, expr->jump.value, exit->result);
    run_deferred(lowerer, exit->deferred);
    ir_jump(lowerer->builder, expr->kind == EXPR_NEXT ? exit->next : exit->end);
}
