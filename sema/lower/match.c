// `match` becomes a chain of tests, which LLVM turns into a jump table where that pays.
#include "sema/lower/lowerer.h"

// The value that patterns are tested against.
typedef struct {
    IrPlace *place;  // NULL for a tuple that is never built,
    IrPlace **items; // whose items lie here.
} Subject;

// Falls through if the value at the place fits the pattern, with its names bound; otherwise jumps
// to `misfit`. `misfit` is NULL where exhaustiveness proves that the value fits.
static void test_pattern(Lowerer *lowerer, const Pattern *pattern, Subject subject,
                         IrBlock *misfit);

static void test_against(Lowerer *lowerer, IrPlace *place, Operator op, const Constant *bound,
                         IrBlock *misfit) {
    IrBuilder *builder = lowerer->builder;
    IrOperand holds = derive_compare(&lowerer->shared->deriver, builder, op,
                                     ir_load(builder, place), ir_constant(bound));
    continue_if(lowerer, holds, misfit, "match.value");
}

static void test_alternatives(Lowerer *lowerer, PatternList alternatives, Subject subject,
                              IrBlock *misfit) {
    IrBuilder *builder = lowerer->builder;
    IrBlock *fits = ir_new_block(builder, "match.either");
    for (uint32_t i = 0; i < alternatives.count; i++) {
        IrBlock *other = ir_new_block(builder, "match.or");
        test_pattern(lowerer, alternatives.items[i], subject, other);
        ir_jump(builder, fits);
        ir_enter(builder, other);
    }
    if (misfit) ir_jump(builder, misfit);
    if (!misfit) ir_unreachable(builder);
    ir_enter(builder, fits);
}

static void test_content(Lowerer *lowerer, const Pattern *pattern, IrPlace *place,
                         IrBlock *misfit) {
    IrBuilder *builder = lowerer->builder;
    if (ir_place_type(builder->function, place) != pattern->type) {
        place = ir_payload(builder, place, pattern->type);
    }
    if (pattern->kind == PATTERN_TUPLE) {
        for (uint32_t i = 0; i < pattern->items.count; i++) {
            test_pattern(lowerer, pattern->items.items[i],
                         (Subject){.place = ir_field(builder, place, i)}, misfit);
        }
    } else if (misfit && pattern->kind == PATTERN_VALUE) {
        test_against(lowerer, place, OPERATOR_EQUAL, pattern->low, misfit);
    } else if (misfit) {
        test_against(lowerer, place, OPERATOR_GREATER_EQUAL, pattern->low, misfit);
        test_against(lowerer, place, pattern->is_inclusive ? OPERATOR_LESS_EQUAL : OPERATOR_LESS,
                     pattern->high, misfit);
    }
}

static void test_pattern(Lowerer *lowerer, const Pattern *pattern, Subject subject,
                         IrBlock *misfit) {
    if (pattern->kind == PATTERN_EITHER) {
        test_alternatives(lowerer, pattern->items, subject, misfit);
        return;
    }
    IrPlace *place = subject.place;
    if (subject.items) {
        for (uint32_t i = 0; pattern->kind == PATTERN_TUPLE && i < pattern->items.count; i++) {
            test_pattern(lowerer, pattern->items.items[i], (Subject){.place = subject.items[i]},
                         misfit);
        }
        return;
    }
    if (misfit) {
        continue_if(lowerer, emit_is(lowerer, place, pattern->type), misfit, "match.member");
    }
    if (pattern->type->kind == TYPE_VOID) {
        ir_unreachable(lowerer->builder);
    } else if (pattern->kind != PATTERN_TYPE) {
        test_content(lowerer, pattern, place, misfit);
    } else if (pattern->binding) {
        ir_assign(lowerer->builder, pattern->binding->local,
                  load_cases(lowerer, place, pattern->type));
    }
}

// Whether the pattern asks only about the items of a tuple, and binds no name to the whole.
static bool needs_only_items(const Pattern *pattern) {
    if (pattern->kind == PATTERN_TYPE)
        return !pattern->binding && pattern->type->kind == TYPE_TUPLE;
    for (uint32_t i = 0; pattern->kind == PATTERN_EITHER && i < pattern->items.count; i++) {
        if (!needs_only_items(pattern->items.items[i])) return false;
    }
    return pattern->kind == PATTERN_TUPLE || pattern->kind == PATTERN_EITHER;
}

// `match (a, b)` need not build its tuple, which would share both values for as long as it lived.
static bool tests_items_apart(const Match *match) {
    if (match->subject->kind != EXPR_TUPLE) return false;
    for (uint32_t i = 0; i < match->tests.count; i++) {
        if (!needs_only_items(match->tests.items[i].pattern)) return false;
    }
    return true;
}

static bool guards_change_variables(const Match *match) {
    for (uint32_t i = 0; i < match->arms.count; i++) {
        if (match->arms.items[i].guard && !match->arms.items[i].guard->mutates_nothing) return true;
    }
    return false;
}

static bool is_only_strings(const Pattern *pattern) {
    if (pattern->kind != PATTERN_EITHER) {
        return pattern->kind == PATTERN_VALUE && pattern->low->type->kind == TYPE_STR;
    }
    for (uint32_t i = 0; i < pattern->items.count; i++) {
        if (!is_only_strings(pattern->items.items[i])) return false;
    }
    return true;
}

static void add_string_cases(Lowerer *lowerer, StringCaseList *cases, const Pattern *pattern,
                             IrBlock *arm) {
    if (pattern->kind == PATTERN_VALUE) {
        VECTOR_PUSH(lowerer->arena, cases, (StringCase){pattern->low, arm});
        return;
    }
    for (uint32_t i = 0; i < pattern->items.count; i++) {
        add_string_cases(lowerer, cases, pattern->items.items[i], arm);
    }
}

// Lowers the run of tests from `first` on that only compare with strings, and gives its end.
static uint32_t lower_string_tests(Lowerer *lowerer, const Match *match, uint32_t first,
                                   IrPlace *subject, IrBlock **bodies) {
    StringCaseList cases = {0};
    uint32_t end = first;
    for (; end + 1 < match->tests.count; end++) {
        const MatchTest *test = &match->tests.items[end];
        if (match->arms.items[test->arm].guard || !is_only_strings(test->pattern)) break;
        add_string_cases(lowerer, &cases, test->pattern, bodies[test->arm]);
    }
    if (end == first) return end;
    IrBuilder *builder = lowerer->builder;
    IrBlock *next = ir_new_block(builder, "match.next");
    Type *string = simple_type(lowerer, TYPE_STR);
    if (ir_place_type(builder->function, subject)->kind == TYPE_UNION) {
        continue_if(lowerer, emit_is(lowerer, subject, string), next, "match.member");
        subject = ir_payload(builder, subject, string);
    }
    dispatch_on_string(lowerer, subject, cases, next);
    ir_enter(builder, next);
    return end;
}

static Subject lower_match_subject(Lowerer *lowerer, const Match *match) {
    IrBuilder *builder = lowerer->builder;
    bool may_change = guards_change_variables(match);
    if (tests_items_apart(match)) {
        IrOperandList values = lower_operands(lowerer, match->subject->literal.items);
        IrPlace **items = ARENA_ARRAY(lowerer->arena, IrPlace *, values.count);
        for (uint32_t i = 0; i < values.count; i++) {
            items[i] = ir_place(builder,
                                may_change ? stabilize(lowerer, values.items[i]) : values.items[i]);
        }
        return (Subject){.items = items};
    }
    IrPlace *place = lower_subject(lowerer, match->subject, may_change);
    // Tests of one and the same local can become a switch.
    if (type_is_integer(match->subject->type) || match->subject->type->kind == TYPE_ENUM) {
        place = ir_place(builder, ir_load(builder, place));
    }
    return (Subject){.place = place};
}

static void lower_tests(Lowerer *lowerer, const Match *match, IrBlock **bodies) {
    IrBuilder *builder = lowerer->builder;
    Subject subject = lower_match_subject(lowerer, match);
    for (uint32_t i = 0; i < match->tests.count; i++) {
        if (type_case_index(match->subject->type, simple_type(lowerer, TYPE_STR)) >= 0) {
            i = lower_string_tests(lowerer, match, i, subject.place, bodies);
        }
        const MatchTest *test = &match->tests.items[i];
        const Expr *guard = match->arms.items[test->arm].guard;
        bool is_sure = i + 1 == match->tests.count && !guard;
        IrBlock *next = ir_new_block(builder, "match.next");
        if (test->pattern->span.source) builder->span = test->pattern->span;
        test_pattern(lowerer, test->pattern, subject, is_sure ? NULL : next);
        if (guard) lower_condition(lowerer, guard, bodies[test->arm], next);
        if (!guard) ir_jump(builder, bodies[test->arm]);
        ir_enter(builder, next);
    }
    ir_unreachable(builder);
}

void lower_match(Lowerer *lowerer, const Expr *expr, IrLocalId result) {
    IrBuilder *builder = lowerer->builder;
    const Match *match = expr->match;
    IrBlock **bodies = ARENA_ARRAY(lowerer->arena, IrBlock *, match->arms.count);
    for (uint32_t i = 0; i < match->arms.count; i++) {
        const MatchArm *arm = &match->arms.items[i];
        Span scope = arm->guard ? span_join(arm->guard->span, arm->body->span) : arm->body->span;
        for (uint32_t b = 0; b < arm->bindings.count; b++) {
            define_local(lowerer, arm->bindings.items[b], scope);
        }
        bodies[i] = ir_new_block(builder, "match.arm");
    }
    lower_tests(lowerer, match, bodies);

    IrBlock *end = ir_new_block(builder, "match.end");
    for (uint32_t i = 0; i < match->arms.count; i++) {
        ir_enter(builder, bodies[i]);
        lower_into(lowerer, match->arms.items[i].body, result);
        ir_jump(builder, end);
    }
    ir_enter(builder, end);
}
