// Closes open expressions: the checking half of bidirectional typing. (join.c is the other half.)
//
// `1`, `[]` and `if c { 1 } else { 2 }` have no type of their own, and the type that is wanted of
// them may be known only later, as when a generic's other arguments decide it. So the checker
// builds them *open*, with a NULL `type`, and their consumer closes them. `coerce` pushes the
// wanted type down through branches and items to the leaves. With `[]u8` wanted:
//
//     if c { [1, 2] } else { [] }   =>   if c { [1u8, 2u8] } else { []u8 }
//
// `discard` pushes down that no value is wanted, which is how a `for` becomes a plain loop and not
// a map. `can_coerce` asks whether a type would fit, and closes nothing.
//
// Invariant: a closed expression has a type, and so has each branch and item that its value comes
// from. After an error that type is poison. Closing may change the node or replace it, so the
// caller must use the one that is returned.
#include "sema/check/checker.h"

#include <assert.h>

static bool accepts_unit(const Checker *checker, const Type *type) {
    return type_case_index(type, simple(checker, TYPE_UNIT)) >= 0;
}

// Whether every branch gives just `unit`, or with it errors that `target` does not include.
static bool gives_nothing_for(Checker *checker, Expr *expr, Type *target) {
    if (expr_is_branching(expr)) {
        ExprSlots slots = branch_slots(checker, expr);
        for (uint32_t i = 0; i < slots.count; i++) {
            if (!gives_nothing_for(checker, *slots.items[i], target)) return false;
        }
        return true;
    }
    if (expr->kind == EXPR_NO_ELSE || expr->kind == EXPR_NO_VALUE) return true;
    Type *type = natural_type(checker, expr);
    if (type->kind == TYPE_UNIT || type->kind == TYPE_VOID) return true;
    return type_is_unit_or_errors(checker, type) &&
           common_cases(checker, type, target)->kind == TYPE_UNIT;
}

// A last `if` or `match` may be a statement that leaves out its `;`.
static bool block_would_drop_value(Checker *checker, Expr *expr, Type *target) {
    if (expr->kind != EXPR_BLOCK || !accepts_unit(checker, target)) return false;
    if (expr->block.has_semicolon) return true;
    return expr->block.may_be_statement &&
           (target->kind == TYPE_UNIT || gives_nothing_for(checker, expr->block.value, target));
}

static bool can_coerce_branches(Checker *checker, Expr *expr, Type *target) {
    if (block_would_drop_value(checker, expr, target)) return true;
    ExprSlots slots = branch_slots(checker, expr);
    for (uint32_t i = 0; i < slots.count; i++) {
        if (!can_coerce(checker, *slots.items[i], target)) return false;
    }
    return true;
}

static bool can_coerce_items(Checker *checker, Expr *expr, Type *target) {
    ExprList items = expr->literal.items;
    bool is_list = expr->kind == EXPR_LIST;
    if (target->kind != (is_list ? TYPE_LIST : TYPE_TUPLE)) return false;
    if (!is_list && target->members.count != items.count) return false;
    for (uint32_t i = 0; i < items.count; i++) {
        Type *wanted = is_list ? target->item : target->members.items[i];
        if (!can_coerce(checker, items.items[i], wanted)) return false;
    }
    return true;
}

static bool can_coerce_map(Checker *checker, Expr *expr, Type *target) {
    if (target->kind != TYPE_LIST || target->length != UNSIZED) return false;
    // A body that gives `unit` is most likely a statement, unless a `[]unit` is just what is
    // wanted.
    if (natural_type(checker, expr->loop->body)->kind == TYPE_UNIT) {
        return target->item->kind == TYPE_UNIT;
    }
    return can_coerce(checker, expr->loop->body, target->item);
}

static bool can_coerce_to_case(Checker *checker, Expr *expr, Type *target) {
    Type *natural = expr->natural;
    switch (expr->kind) {
    case EXPR_LIST:
    case EXPR_TUPLE: return can_coerce_items(checker, expr, target);
    case EXPR_FOR: return can_coerce_map(checker, expr, target);
    case EXPR_NO_ELSE:
    case EXPR_NO_VALUE: return target->kind == TYPE_UNIT;
    case EXPR_RANGE_LIST: return target->kind == TYPE_LIST && type_is_number(target->item);
    default: break;
    }
    if (type_is_untyped_number(natural)) return type_is_number(target);
    if (expr->kind != EXPR_BINARY) return natural->kind == target->kind;
    return can_coerce(checker, expr->binary.left, target) &&
           can_coerce(checker, expr->binary.right, target);
}

static bool fits_exactly(Checker *checker, Expr *expr, Type *member) {
    if (expr->kind == EXPR_UNTYPED) return untyped_fits(checker, expr, member);
    return expr->kind != EXPR_LIST || member->length == UNSIZED ||
           member->length == expr->literal.items.count;
}

// The members that have the right shape; of those, the ones that the value fits, if any does.
static TypeList candidate_members(Checker *checker, Expr *expr, const Type *target) {
    TypeList shaped = {0};
    TypeList fitting = {0};
    for (uint32_t i = 0; i < target->members.count; i++) {
        Type *member = target->members.items[i];
        if (!can_coerce_to_case(checker, expr, member)) continue;
        VECTOR_PUSH(checker->arena, &shaped, member);
        if (fits_exactly(checker, expr, member)) VECTOR_PUSH(checker->arena, &fitting, member);
    }
    if (fitting.count > 0) return fitting;
    if (shaped.count > 1) shaped.count = 1; // Any one will do to report that it does not fit.
    return shaped;
}

// Whether the expression has the right shape. A constant may still be out of range.
bool can_coerce(Checker *checker, Expr *expr, Type *target) {
    if (is_poison(target)) return true;
    if (expr->type) return type_converts(checker, expr->type, target);
    if (expr_is_branching(expr)) return can_coerce_branches(checker, expr, target);
    if (expr->kind == EXPR_FOR && accepts_unit(checker, target)) return true;
    if (target->kind == TYPE_UNION) return candidate_members(checker, expr, target).count > 0;
    return can_coerce_to_case(checker, expr, target);
}

Type *member_for_open(Checker *checker, Expr *expr, Type *target) {
    Type *natural = natural_type(checker, expr);
    if (type_case_index(target, natural) >= 0) return natural;
    TypeList members = candidate_members(checker, expr, target);
    return members.count == 1 ? members.items[0] : NULL;
}

static Expr *coerce_to_union(Checker *checker, Expr *expr, Type *target) {
    Type *member = member_for_open(checker, expr, target);
    if (member) return convert(checker, coerce(checker, expr, member), target);
    TypeList members = candidate_members(checker, expr, target);
    // No member fits, or several do. A `for` that fits none may still be a plain loop.
    if (members.count == 0) {
        if (expr->kind != EXPR_FOR || !accepts_unit(checker, target)) {
            return report_mismatch(checker, expr, target);
        }
        return convert(checker, discard(checker, expr), target);
    }
    Diagnostic *error = check_error(
        checker, "ambiguous-member", expr->span, "this could be the `%s` or the `%s` of `%s`",
        spell(checker, members.items[0]), spell(checker, members.items[1]), spell(checker, target));
    diagnostic_hint(error, "cast it to the one you mean, as in `%s`",
                    spell_cast(checker, expr->span, expr->span, members.items[0]));
    return expr_poison(checker, expr->span);
}

// Makes the block's last expression a statement after all.
void block_drop_value(Checker *checker, Expr *block) {
    Expr *last = discard(checker, block->block.value);
    VECTOR_PUSH(checker->arena, &block->block.statements, last);
    block->block.value = last->type->kind == TYPE_VOID
                             ? expr_new(checker, EXPR_UNREACHABLE, last->type, last->span)
                             : expr_unit(checker, last->span);
    block->block.has_semicolon = false;
    block->block.may_be_statement = false;
}

static Expr *coerce_branches(Checker *checker, Expr *expr, Type *target) {
    if (block_would_drop_value(checker, expr, target)) block_drop_value(checker, expr);
    ExprSlots slots = branch_slots(checker, expr);
    for (uint32_t i = 0; i < slots.count; i++) {
        *slots.items[i] = coerce(checker, *slots.items[i], target);
        assert((*slots.items[i])->type);
    }
    expr->type = target;
    return expr;
}

static Expr *coerce_tuple(Checker *checker, Expr *expr, Type *target) {
    ExprList items = expr->literal.items;
    if (target->kind != TYPE_TUPLE || target->members.count != items.count) {
        return report_mismatch(checker, expr, target);
    }
    for (uint32_t i = 0; i < items.count; i++) {
        items.items[i] = coerce(checker, items.items[i], target->members.items[i]);
        assert(items.items[i]->type);
    }
    expr->type = target;
    return expr;
}

static Expr *coerce_loop(Checker *checker, Expr *expr, Type *target) {
    if (target->kind == TYPE_UNIT) return discard(checker, expr);
    bool is_list = target->kind == TYPE_LIST && target->length == UNSIZED;
    if (!is_list ||
        (accepts_unit(checker, target->item) && !can_coerce_map(checker, expr, target))) {
        return report_mismatch(checker, expr, target);
    }
    expr->loop->use = LOOP_MAP;
    expr->loop->body = coerce(checker, expr->loop->body, target->item);
    expr->type = target;
    return expr;
}

static Expr *coerce_nothing(Checker *checker, Expr *expr, Type *target) {
    if (accepts_unit(checker, target)) {
        return convert(checker, expr_unit(checker, expr->span), target);
    }
    if (expr->kind == EXPR_NO_ELSE) {
        Diagnostic *error =
            check_error(checker, "missing-else", expr->span,
                        "this `if` has no `else`, so it may give `%s` where `%s` is expected",
                        spell(checker, simple(checker, TYPE_UNIT)), spell(checker, target));
        diagnostic_hint(error, "add an `else` that gives a value too");
        return expr_poison(checker, expr->span);
    }
    Diagnostic *error =
        check_error(checker, "missing-value", expr->span,
                    "expected `%s`, but this block ends without a value, so it gives `%s`",
                    spell(checker, target), spell(checker, simple(checker, TYPE_UNIT)));
    const Expr *last = expr->operand;
    if (last && last->kind == EXPR_DISCARD && last->span.source->text[last->span.end] == ';') {
        Span semicolon = {last->span.source, last->span.end, last->span.end + 1};
        diagnostic_fix(error, semicolon, "", "remove the `;` to make this the block's value");
    }
    return expr_poison(checker, expr->span);
}

// An accumulator that is being probed (see accumulator.c) learns its type here: the first that the
// loop's body asks of it.
static Expr *coerce_accumulator(Checker *checker, Expr *expr, Type *target) {
    if (target->is_untyped || !can_coerce_to_case(checker, expr, target)) {
        return expr_poison(checker, expr->span);
    }
    Variable *accumulator = expr->variable->original;
    if (accumulator->type->is_untyped) accumulator->type = target;
    expr->type = target;
    return expr;
}

Expr *coerce(Checker *checker, Expr *expr, Type *target) {
    if (expr->type) return convert(checker, expr, target);
    if (is_poison(target)) return expr_poison(checker, expr->span);
    if (expr_is_branching(expr)) return coerce_branches(checker, expr, target);
    if (expr->kind == EXPR_NO_ELSE || expr->kind == EXPR_NO_VALUE) {
        return coerce_nothing(checker, expr, target);
    }
    if (target->kind == TYPE_UNION) return coerce_to_union(checker, expr, target);
    switch (expr->kind) {
    case EXPR_UNTYPED: return untyped_close(checker, expr, target, false);
    case EXPR_LIST: return close_list(checker, expr, target);
    case EXPR_RANGE_LIST: return close_range_list(checker, expr, target);
    case EXPR_TUPLE: return coerce_tuple(checker, expr, target);
    case EXPR_FOR: return coerce_loop(checker, expr, target);
    case EXPR_VARIABLE: return coerce_accumulator(checker, expr, target);
    default: return close_operation(checker, expr, target);
    }
}

static Expr *discard_branches(Checker *checker, Expr *expr) {
    ExprSlots slots = branch_slots(checker, expr);
    expr->type = simple(checker, TYPE_VOID);
    for (uint32_t i = 0; i < slots.count; i++) {
        *slots.items[i] = discard(checker, *slots.items[i]);
        if ((*slots.items[i])->type->kind != TYPE_VOID) expr->type = simple(checker, TYPE_UNIT);
    }
    return expr;
}

static void warn_of_hidden_jump(Checker *checker, const Expr *expr) {
    if (expr->kind != EXPR_VARIABLE && expr->kind != EXPR_GLOBAL) return;
    const char *name = span_text(checker->arena, expr->span);
    if (!words_include("next break return", name)) return;
    Diagnostic *warning = check_warning(checker, "hidden-jump", expr->span,
                                        "this does nothing: `%s` is a variable here", name);
    diagnostic_hint(warning, "rename the variable, and `%s` is a keyword again", name);
}

static Expr *discard_value(Checker *checker, Expr *expr) {
    warn_of_hidden_jump(checker, expr);
    Type *type = expr->type;
    if (type->kind == TYPE_UNIT || type->kind == TYPE_VOID || is_poison(type)) return expr;
    if (type_is_unit_or_errors(checker, type)) return unwrap_errors(checker, expr);
    Type *errors = error_cases(checker, type);
    if (errors->kind == TYPE_VOID) {
        return expr_wrap(checker, EXPR_DISCARD, simple(checker, TYPE_UNIT), expr);
    }
    Diagnostic *error =
        check_error(checker, "dropped-error", expr->span,
                    "this value is not used, but it may be the error `%s`", spell(checker, errors));
    diagnostic_hint(error, "handle it with `match`, `!` or `?`, or drop it on purpose with `_ %s`",
                    is_classic(checker) ? ":= …" : "= …");
    return expr_poison(checker, expr->span);
}

// Closes an expression whose value is not used. The result is unit or void.
Expr *discard(Checker *checker, Expr *expr) {
    if (expr->type) return discard_value(checker, expr);
    if (expr_is_branching(expr)) return discard_branches(checker, expr);
    if (expr->kind != EXPR_FOR) return discard_value(checker, settle(checker, expr));
    expr->loop->body = discard(checker, expr->loop->body);
    expr->type = simple(checker, TYPE_UNIT);
    return expr;
}
