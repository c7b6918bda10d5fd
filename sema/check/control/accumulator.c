// `for` loops with accumulators.
//
// An accumulator that starts at an untyped constant takes the first type that the body asks of it.
// To find that, the body is probed: checked once with nothing reported, the accumulator reading as
// a constant until something closes it. Then the body is checked again in earnest.
#include "sema/check/checker.h"

static Type *expected_accumulator(Type *hint, uint32_t position, uint32_t count) {
    if (count == 1) return hint;
    Type *tuple = hinted_case(hint, TYPE_TUPLE);
    return tuple && tuple->members.count == count ? tuple->members.items[position] : NULL;
}

// The accumulator's type, which is untyped if only the body can tell.
static Type *starting_type(Checker *checker, Expr *start, Type *expected) {
    Type *natural = natural_type(checker, start);
    if (natural->kind == TYPE_VOID) return simple(checker, TYPE_UNIT);
    bool is_untyped = natural->is_untyped || natural->kind == TYPE_UNIT;
    if (!is_untyped || !expected || !can_coerce(checker, start, expected)) return natural;
    if (expected->kind != TYPE_UNION || !natural->is_untyped || expr_is_branching(start)) {
        return expected;
    }
    Type *member = member_for_open(checker, start, expected);
    return member ? member : natural;
}

static TypeList check_starts(Checker *checker, Loop *loop, SlotList slots, Type *hint) {
    TypeList types = {0};
    for (uint32_t i = 0; i < slots.count; i++) {
        const Slot *slot = &slots.items[i];
        Type *written = slot->type ? resolve_value_type(checker, slot->type) : NULL;
        Type *expected = written ? written : expected_accumulator(hint, i, slots.count);
        Expr *start = check_open(checker, slot->value, expected);
        VECTOR_PUSH(checker->arena, &loop->starts, start);
        VECTOR_PUSH(checker->arena, &types,
                    written ? written : starting_type(checker, start, expected));
    }
    return types;
}

static Type *fold_type(Checker *checker, TypeList types) {
    return types.count == 1 ? types.items[0] : type_tuple(checker->types, types);
}

static Expr *check_iteration(Checker *checker, Expr *expr, const LoopSyntax *syntax, Type *item,
                             TypeList types) {
    BlockMark mark = block_open(checker);
    expr->loop->accumulators = (VariableList){0};
    for (uint32_t i = 0; i < types.count; i++) {
        Variable *accumulator =
            variable_define(checker, syntax->accumulators.items[i].name, types.items[i]);
        accumulator->is_read = true;
        VECTOR_PUSH(checker->arena, &expr->loop->accumulators, accumulator);
    }
    Type *type = fold_type(checker, types);
    Expr *body = check_loop_body(checker, expr, syntax, item, type->is_untyped ? NULL : type);
    block_close(checker, mark);
    return body;
}

// An accumulator that starts as `[]` may be asked for no item type. The type that the body gives
// then decides.
static Type *probed_type(Checker *checker, Type *asked, Type *given) {
    Type *type = default_type(checker, asked);
    Type *joined = type->is_untyped && given ? join_types(checker, asked, given) : NULL;
    return joined ? default_type(checker, joined) : type;
}

// Returns the type that the body gives, or poison if it has errors with these accumulators.
static Type *try_iteration(Checker *checker, Expr *expr, const LoopSyntax *syntax, Type *item,
                           TypeList types) {
    Checker before = *checker;
    uint32_t exit_count =
        before.targets.value_block ? before.targets.value_block->block.exits.count : 0;
    checker->is_probing = true;
    Type *given = settle(checker, check_iteration(checker, expr, syntax, item, types))->type;
    if (checker->error_count > before.error_count) given = simple(checker, TYPE_POISON);
    // Forget the probe's errors, and the `eval`s that it added to the block around the loop.
    checker->is_probing = before.is_probing;
    checker->error_count = before.error_count;
    if (before.targets.value_block) before.targets.value_block->block.exits.count = exit_count;
    return given;
}

static void probe(Checker *checker, Expr *expr, const LoopSyntax *syntax, Type *item,
                  TypeList types) {
    Type *given = try_iteration(checker, expr, syntax, item, types);
    for (uint32_t i = 0; i < types.count; i++) {
        Type *part = is_poison(given) ? NULL : expected_accumulator(given, i, types.count);
        types.items[i] = probed_type(checker, expr->loop->accumulators.items[i]->type, part);
    }
}

// A sum of bytes that is cast to `u32` is meant to be added up as `u32`, if the body allows.
static void widen_for_cast(Checker *checker, Expr *expr, const LoopSyntax *syntax, Type *item,
                           Type **type, Type *cast) {
    if (*type == cast || cast->kind == TYPE_RAT || !type_converts(checker, *type, cast)) return;
    TypeList wider = {.items = &cast, .count = 1};
    Type *given = try_iteration(checker, expr, syntax, item, wider);
    if (!is_poison(given) && type_converts(checker, given, cast)) *type = cast;
}

static bool changes_accumulator(const Loop *loop) {
    for (uint32_t i = 0; i < loop->accumulators.count; i++) {
        if (loop->accumulators.items[i]->is_changed) return true;
    }
    return false;
}

// A body that changes the accumulators itself and gives nothing keeps them as they then are.
static Expr *close_iteration(Checker *checker, Expr *expr, Expr *body) {
    if (!changes_accumulator(expr->loop) || natural_type(checker, body)->kind != TYPE_UNIT) {
        return coerce(checker, body, expr->type);
    }
    Expr *keep = expr_jump(checker, EXPR_NEXT, expr, NULL, body->span);
    return convert(checker, expr_after(checker, discard(checker, body), keep), expr->type);
}

// `cast` is the number type that the loop is cast to, if any.
Expr *check_fold(Checker *checker, const Node *node, Type *hint, Type *cast) {
    const LoopSyntax *syntax = node->loop;
    Expr *expr = loop_new(checker, EXPR_FOR, node->span);
    Loop *loop = expr->loop;
    loop->use = LOOP_FOLD;
    TypeList types = check_starts(checker, loop, syntax->accumulators, hint);
    Type *item = check_loop_source(checker, loop, syntax->source);
    bool needs_probe = fold_type(checker, types)->is_untyped;
    if (needs_probe) probe(checker, expr, syntax, item, types);
    if (needs_probe && cast && types.count == 1 && !checker->is_probing) {
        widen_for_cast(checker, expr, syntax, item, &types.items[0], cast);
    }

    for (uint32_t i = 0; i < types.count; i++) {
        Expr **start = &loop->starts.items[i];
        *start = types.items[i]->is_untyped ? settle(checker, *start)
                                            : coerce(checker, *start, types.items[i]);
        if (types.items[i]->is_untyped) types.items[i] = (*start)->type;
    }
    expr->type = fold_type(checker, types);
    // Inside another probe the type is all that matters; stopping keeps nested folds polynomial.
    if (needs_probe && checker->is_probing) return expr;
    loop->body =
        close_iteration(checker, expr, check_iteration(checker, expr, syntax, item, types));
    return expr;
}
