// `if`, `while`, jumps and `defer`.
#include "sema/check/checker.h"

// Checks code that runs when `condition` holds, with what that proves about variables.
Expr *check_guarded(Checker *checker, const Expr *condition, const Node *syntax, const Node *body,
                    Type *hint) {
    BlockMark mark = block_open(checker);
    Expr *expr = narrow_by_condition(checker, condition, syntax, body)
                     ? check_open(checker, body, hint)
                     : skip_unreachable(checker, body->span);
    block_close(checker, mark);
    return expr;
}

static Expr *check_otherwise(Checker *checker, const Node *node, const Expr *condition,
                             Type *hint) {
    const Node *otherwise = node->branch.otherwise;
    if (!otherwise) {
        Span head = {node->span.source, node->span.start, node->branch.condition->span.end};
        return expr_new(checker, EXPR_NO_ELSE, NULL, head);
    }
    bool always_holds =
        condition->kind == EXPR_IS && condition->test.cases == condition->test.operand->type;
    if (always_holds && checker->scope->use && !is_trial(checker)) {
        return skip_unreachable(checker, otherwise->span);
    }
    return check_open(checker, otherwise, hint);
}

Expr *check_if(Checker *checker, const Node *node, Type *hint) {
    BlockMark mark = block_open(checker);
    Expr *init = check_statement(checker, node->branch.init);
    Expr *condition = check_condition(checker, node->branch.condition);
    Expr *body = check_guarded(checker, condition, node->branch.condition, node->branch.body, hint);
    Expr *otherwise = check_otherwise(checker, node, condition, hint);
    block_close(checker, mark);
    return expr_after(checker, init, expr_if(checker, condition, body, otherwise, node->span));
}

static bool is_always_true(const Expr *condition) {
    return condition->kind == EXPR_CONSTANT && type_is_integer(condition->type) &&
           condition->constant->bits != 0;
}

// Under `match true`, the parser may have read a condition as a pattern.
static Expr *check_arm_head(Checker *checker, const Node *head) {
    Type *truth = simple(checker, TYPE_U8);
    if (head->kind == NODE_NIL_PATTERN) note_type(checker, head, truth);
    if (head->kind == NODE_ANY_PATTERN || head->kind == NODE_NIL_PATTERN) {
        return expr_integer(checker, truth, 1, head->span);
    }
    if (head->kind != NODE_EITHER_PATTERN) return check_condition(checker, head);
    Diagnostic *error = check_error(checker, "not-a-value", head->span,
                                    "this `|` joins patterns, but the arms here are conditions");
    diagnostic_hint(error, "join conditions with `or`");
    return expr_poison(checker, head->span);
}

static Expr *check_arm_condition(Checker *checker, const Arm *arm) {
    Expr *condition = check_arm_head(checker, arm->pattern);
    if (!arm->guard) return condition;
    return expr_binary(checker, EXPR_LOGIC, OPERATOR_AND, condition,
                       check_condition(checker, arm->guard));
}

// A `match` with no subject is a match on unit whose arms have only guards.
Expr *check_condition_arms(Checker *checker, const Node *node, Type *hint) {
    Match *match = ARENA_NEW(checker->arena, Match);
    match->subject = expr_unit(checker, node->span);
    Pattern *anything =
        check_pattern(checker, &(Node){.kind = NODE_ANY_PATTERN}, match->subject->type);
    bool has_default = false;
    for (uint32_t i = 0; i < node->match.arms.count; i++) {
        const Arm *arm = &node->match.arms.items[i];
        Expr *condition = check_arm_condition(checker, arm);
        const Node *proof = arm->guard ? node : arm->pattern;
        Expr *body = check_guarded(checker, condition, proof, arm->body, hint);
        has_default |= is_always_true(condition);
        VECTOR_PUSH(checker->arena, &match->arms, (MatchArm){.guard = condition, .body = body});
        VECTOR_PUSH(checker->arena, &match->tests, (MatchTest){anything, i});
    }
    if (!has_default) {
        Diagnostic *error =
            check_error(checker, "not-exhaustive", match_keyword(node),
                        "this `match` has no arm for when every condition is false");
        diagnostic_hint(error, "end it with `%s => …`", is_classic(checker) ? "nil" : "_");
    }
    Expr *expr = expr_new(checker, EXPR_MATCH, NULL, node->span);
    expr->match = match;
    return expr;
}

Expr *check_while(Checker *checker, const Node *node) {
    BlockMark mark = block_open(checker);
    Expr *init = check_statement(checker, node->branch.init);
    Expr *expr = loop_new(checker, EXPR_WHILE, node->span);
    Loop *loop = expr->loop;
    if (node->branch.condition) loop->condition = check_condition(checker, node->branch.condition);
    if (loop->condition && is_always_true(loop->condition)) loop->condition = NULL;

    JumpTargets outer = checker->targets;
    loop_enter(checker, expr);
    checker->targets.break_loop = expr;
    loop->body = check_statement(checker, node->branch.body);
    checker->targets = outer;
    block_close(checker, mark);
    expr->type = simple(checker, loop->condition || loop->has_break ? TYPE_UNIT : TYPE_VOID);
    return expr_after(checker, init, expr);
}

static Expr *report_bad_jump(Checker *checker, const char *spelling, const char *needed,
                             Span span) {
    if (checker->targets.is_deferred) {
        check_error(checker, "bad-jump", span, "`%s` cannot leave a `defer`", spelling);
    } else {
        check_error(checker, "bad-jump", span, "`%s` works only inside %s", spelling, needed);
    }
    return expr_poison(checker, span);
}

bool may_return(Checker *checker, const char *spelling, Span span) {
    checker->function->returns_early = true;
    if (!checker->function->global && !checker->targets.is_deferred) return true;
    report_bad_jump(checker, spelling, "a function", span);
    return false;
}

// Checks the operand of a `return` in a function that is `void`, or states no result.
static Expr *check_unwanted_result(Checker *checker, const Node *operand) {
    Type *unit = simple(checker, TYPE_UNIT);
    Expr *value = check_open(checker, operand, unit);
    Type *type = default_type(checker, natural_type(checker, value));
    const FunctionSyntax *syntax = checker->function->syntax;
    bool may_lack_result = !syntax->result && !is_speculative(checker);
    if (can_coerce(checker, value, unit) || type->kind == TYPE_UNION || type->is_untyped) {
        uint32_t errors_before = checker->error_count;
        value = coerce(checker, value, unit);
        checker->function->lacks_result |= may_lack_result && checker->error_count > errors_before;
        return value;
    }
    const char *name = spell(checker, type);
    checker->function->lacks_result |= may_lack_result;
    Diagnostic *error = check_error(checker, "type-mismatch", operand->span,
                                    "this returns `%s`, but `%s` %s", name, checker->function->name,
                                    syntax->result ? "is `void`" : "states no result type");
    if (syntax->result) {
        diagnostic_fix(error, syntax->result->span, name, "make the result `%s`", name);
    } else if (syntax->tags.count == 0) {
        diagnostic_fix(error, syntax->tag_position, arena_format(checker->arena, " %s", name),
                       "write `%s` after its parameters", name);
    } else {
        diagnostic_hint(error, "write `%s` after its parameters", name);
    }
    return expr_poison(checker, operand->span);
}

static Expr *check_returned_value(Checker *checker, const Node *node, Type *result) {
    const FunctionSyntax *syntax = checker->function->syntax;
    bool states_none = function_states_no_result(checker->function);
    if (node->operand && syntax && (states_none || result->kind == TYPE_VOID)) {
        return check_unwanted_result(checker, node->operand);
    }
    if (result->kind != TYPE_VOID) {
        if (node->operand) return check_as(checker, node->operand, result);
        bool has_names = checker->named_results.count > 0;
        return coerce(checker,
                      has_names ? named_results_value(checker, node->span)
                                : expr_unit(checker, node->span),
                      result);
    }
    // Leaving a void function is reaching its end, which halts.
    Type *unit = simple(checker, TYPE_UNIT);
    return node->operand ? check_as(checker, node->operand, unit) : expr_unit(checker, node->span);
}

static Expr *check_return(Checker *checker, const Node *node) {
    if (!may_return(checker, "ret", node->span)) return expr_poison(checker, node->span);
    Type *type = checker->function->type;
    Expr *value = check_returned_value(checker, node, is_poison(type) ? type : type->item);
    return expr_jump(checker, EXPR_RETURN, NULL, value, node->span);
}

static Expr *check_eval(Checker *checker, const Node *node) {
    Expr *block = checker->targets.value_block;
    Expr *value = node->operand ? check_open(checker, node->operand, checker->targets.value_hint)
                                : expr_unit(checker, node->span);
    if (!block) {
        return report_bad_jump(checker, "eval", "a block that is used as a value", node->span);
    }
    Expr *exit = expr_jump(checker, EXPR_LEAVE, block, value, node->span);
    VECTOR_PUSH(checker->arena, &block->block.exits, exit);
    return exit;
}

Expr *check_jump(Checker *checker, const Node *node) {
    checker->jump_count++;
    if (node->kind == NODE_RETURN) return check_return(checker, node);
    if (node->kind == NODE_EVAL) return check_eval(checker, node);
    bool is_break = node->kind == NODE_BREAK;
    Expr *loop = is_break ? checker->targets.break_loop : checker->targets.next_loop;
    if (!loop) return report_bad_jump(checker, is_break ? "break" : "next", "a loop", node->span);
    loop->loop->has_break |= is_break;
    return expr_jump(checker, is_break ? EXPR_BREAK : EXPR_NEXT, loop, NULL, node->span);
}

Expr *check_defer(Checker *checker, const Node *node) {
    JumpTargets outer = checker->targets;
    checker->targets =
        (JumpTargets){.loop_depth = checker->targets.loop_depth, .is_deferred = true};
    BlockMark mark = block_open(checker);
    Expr *body = check_statement(checker, node->operand);
    block_close(checker, mark);
    checker->targets = outer;
    return expr_wrap(checker, EXPR_DEFER, simple(checker, TYPE_UNIT), body);
}
