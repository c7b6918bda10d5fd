// `for` loops and their ranges. Whether a loop is a map is decided when it is closed.
#include "frontend/base/limits.h"
#include "sema/check/checker.h"

Expr *loop_new(Checker *checker, ExprKind kind, Span span) {
    Expr *expr = expr_new(checker, kind, NULL, span);
    expr->loop = ARENA_NEW(checker->arena, Loop);
    return expr;
}

Range check_open_range(Checker *checker, const Node *node) {
    if (!node->range.low || !node->range.high) {
        check_error(checker, "open-range", node->span, "only a slice can leave out an end");
        return (Range){expr_poison(checker, node->span), expr_poison(checker, node->span), NULL,
                       false};
    }
    Range range = {.is_inclusive = node->range.is_inclusive};
    range.low = check_open(checker, node->range.low, NULL);
    range.high = check_open(checker, node->range.high, NULL);
    return range;
}

// The type that both ends convert to. If there is none, closing the range says so.
Type *range_natural_type(Checker *checker, Range range) {
    Type *low = natural_type(checker, range.low);
    Type *type = join_types(checker, low, natural_type(checker, range.high));
    return type ? type : low;
}

// Gives both ends the integer type `type`, or the default one if that is untyped.
Type *close_range(Checker *checker, Range *range, Type *type) {
    Span span = span_join(range->low->span, range->high->span);
    if (is_poison(operand_type(checker, "..", range->low, range->high)) || is_poison(type)) {
        return simple(checker, TYPE_POISON);
    }
    if (type->kind == TYPE_WHOLE_CONSTANT || type->kind == TYPE_QUOTIENT_CONSTANT) {
        type = simple(checker, TYPE_I64);
    }
    if (!type_is_integer(type)) {
        check_error(checker, "type-mismatch", span, "a range needs integers, but this one has `%s`",
                    spell(checker, default_type(checker, type)));
        return simple(checker, TYPE_POISON);
    }
    Expr *last = range->is_inclusive ? NULL : untyped_predecessor(checker, range->high, type);
    range->is_inclusive |= last != NULL;
    range->low = coerce(checker, range->low, type);
    range->high = last ? last : coerce(checker, range->high, type);
    bool has_failed = is_poison(range->low->type) || is_poison(range->high->type);
    return has_failed ? simple(checker, TYPE_POISON) : type;
}

// Returns the type of the items.
Type *check_loop_source(Checker *checker, Loop *loop, const Node *node) {
    if (node_ungrouped(node)->kind == NODE_RANGE) {
        loop->range = check_open_range(checker, node_ungrouped(node));
        return close_range(checker, &loop->range, range_natural_type(checker, loop->range));
    }
    loop->source = check_value(checker, node);
    Type *type = loop->source->type;
    if (type_is_sequence(type)) return type_item(checker->types, type);
    if (is_poison(type)) return type;
    Diagnostic *error = check_error(checker, "not-iterable", node->span,
                                    "`for` walks a list, a string or a range, but this is `%s`",
                                    spell(checker, type));
    if (type_is_integer(type)) {
        diagnostic_fix(error, span_before(node->span), "0..<", "to count up to it, write a range");
    } else if (type->origin && module_is_standard(type->origin->scope->module, "dict")) {
        diagnostic_hint(error, "walk `dict::keys(d)`, `dict::values(d)` or `dict::pairs(d)`");
    }
    return simple(checker, TYPE_POISON);
}

// A body that ends in an `if` with no `else` gives nothing in that iteration, just as if it said
// `next`.
static void skip_without_else(Checker *checker, Expr *loop, Expr **value) {
    if ((*value)->kind == EXPR_NO_ELSE) {
        *value = expr_jump(checker, EXPR_NEXT, loop, NULL, (*value)->span);
        loop->loop->may_skip = true;
    } else if (expr_is_branching(*value)) {
        ExprSlots slots = branch_slots(checker, *value);
        for (uint32_t i = 0; i < slots.count; i++) skip_without_else(checker, loop, slots.items[i]);
    }
}

// Makes the loop the target of `next`, and enforces the limit on nesting.
void loop_enter(Checker *checker, Expr *loop) {
    checker->targets.next_loop = loop;
    if (checker->targets.loop_depth++ != LOOP_DEPTH_LIMIT) return;
    Diagnostic *error =
        check_error(checker, "too-deep", loop->span,
                    "these loops are nested deeper than the limit of %d", LOOP_DEPTH_LIMIT);
    diagnostic_hint(error, "move the inner ones into a function");
}

// The body is returned open.
Expr *check_loop_body(Checker *checker, Expr *loop, const LoopSyntax *syntax, Type *item,
                      Type *hint) {
    BlockMark mark = block_open(checker);
    if (syntax->counter.name) {
        loop->loop->counter = variable_define(checker, syntax->counter, simple(checker, TYPE_I64));
    }
    if (syntax->item.name) loop->loop->item = variable_define(checker, syntax->item, item);

    JumpTargets outer = checker->targets;
    uint32_t jumps_before = checker->jump_count;
    loop_enter(checker, loop);
    if (!syntax->is_nest) checker->targets.break_loop = loop;
    Expr *body = check_open(checker, syntax->body, hint);
    checker->targets = outer;
    block_close(checker, mark);

    loop->loop->may_skip = checker->jump_count != jumps_before;
    skip_without_else(checker, loop, &body);
    return body;
}

Expr *check_for(Checker *checker, const Node *node, Type *hint) {
    if (node->loop->accumulators.count > 0) return check_fold(checker, node, hint, NULL);
    Expr *expr = loop_new(checker, EXPR_FOR, node->span);
    Type *item = check_loop_source(checker, expr->loop, node->loop->source);
    Type *list = hinted_case(hint, TYPE_LIST);
    expr->loop->body = check_loop_body(checker, expr, node->loop, item, list ? list->item : NULL);
    return expr;
}
