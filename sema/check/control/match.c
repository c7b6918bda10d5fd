// `match`: which arm takes which members of a union, and in what order the arms are tried.
#include "sema/check/checker.h"

#include <string.h>

typedef struct {
    Checker *checker;
    const Node *node;
    Match *match;
    PatternList patterns; // One for each arm.
} Matcher;

Span match_keyword(const Node *node) {
    return (Span){node->span.source, node->span.start,
                  node->span.start + (uint32_t)sizeof "match" - 1};
}

static PatternList alternatives_of(Pattern **pattern) {
    if ((*pattern)->kind == PATTERN_EITHER) return (*pattern)->items;
    return (PatternList){.items = pattern, .count = 1};
}

static bool names_union(const Pattern *pattern) {
    return pattern->named && pattern->named->kind == TYPE_UNION;
}

static bool names_member_of(const Pattern *pattern, const Type *cases) {
    return pattern->named && pattern->named == pattern->type &&
           pattern->named->kind != TYPE_UNION && type_case_index(cases, pattern->named) >= 0;
}

static bool is_guarded(const Matcher *matcher, uint32_t arm) {
    return matcher->node->match.arms.items[arm].guard != NULL;
}

// Tries later arms that name one member of `broad`'s type ahead of it. If such an arm has no guard,
// `broad` loses that member altogether.
static void prefer_later_arms(Matcher *matcher, Pattern *broad, uint32_t own_arm, Map *tried) {
    Checker *checker = matcher->checker;
    for (uint32_t arm = own_arm + 1; arm < matcher->patterns.count; arm++) {
        PatternList alternatives = alternatives_of(&matcher->patterns.items[arm]);
        for (uint32_t i = 0; i < alternatives.count; i++) {
            Pattern *narrow = alternatives.items[i];
            if (!names_member_of(narrow, broad->type)) continue;
            if (!is_guarded(matcher, arm)) {
                broad->type = cases_without(checker, broad->type, narrow->type);
            }
            if (map_get(tried, narrow)) continue;
            map_set(checker->arena, tried, narrow, narrow);
            VECTOR_PUSH(checker->arena, &matcher->match->tests, (MatchTest){narrow, arm});
        }
    }
}

static Pattern *untried_part(Matcher *matcher, uint32_t arm, const Map *tried) {
    Pattern *whole = matcher->patterns.items[arm];
    if (whole->kind != PATTERN_EITHER) return map_get(tried, whole) ? NULL : whole;
    Pattern *rest = arena_copy(matcher->checker->arena, whole, sizeof *whole);
    rest->items = (PatternList){0};
    for (uint32_t i = 0; i < whole->items.count; i++) {
        if (map_get(tried, whole->items.items[i])) continue;
        VECTOR_PUSH(matcher->checker->arena, &rest->items, whole->items.items[i]);
    }
    return rest;
}

static void order_tests(Matcher *matcher) {
    Map tried = {0};
    for (uint32_t arm = 0; arm < matcher->patterns.count; arm++) {
        PatternList alternatives = alternatives_of(&matcher->patterns.items[arm]);
        for (uint32_t i = 0; i < alternatives.count; i++) {
            Pattern *pattern = alternatives.items[i];
            if (names_union(pattern)) prefer_later_arms(matcher, pattern, arm, &tried);
        }
        Pattern *rest = untried_part(matcher, arm, &tried);
        if (rest) {
            VECTOR_PUSH(matcher->checker->arena, &matcher->match->tests, (MatchTest){rest, arm});
        }
    }
}

static Type *untaken_cases(Checker *checker, Type *cases, const Map *taken) {
    TypeList left = {0};
    for (uint32_t i = 0; i < type_case_count(cases); i++) {
        if (!map_get(taken, type_case(cases, i))) {
            VECTOR_PUSH(checker->arena, &left, type_case(cases, i));
        }
    }
    return left.count == type_case_count(cases) ? cases : type_union(checker->types, left);
}

// Takes from each pattern the members that unguarded patterns tried before it match whole.
static void subtract_taken_members(Matcher *matcher) {
    Checker *checker = matcher->checker;
    Map taken = {0};
    for (uint32_t t = 0; t < matcher->match->tests.count; t++) {
        MatchTest *test = &matcher->match->tests.items[t];
        PatternList alternatives = alternatives_of(&test->pattern);
        for (uint32_t i = 0; i < alternatives.count; i++) {
            Pattern *pattern = alternatives.items[i];
            if (pattern->kind == PATTERN_EITHER || is_poison(pattern->type)) continue;
            pattern->type = untaken_cases(checker, pattern->type, &taken);
            if (pattern->kind != PATTERN_TYPE || is_guarded(matcher, test->arm)) continue;
            for (uint32_t c = 0; c < type_case_count(pattern->type); c++) {
                map_set(checker->arena, &taken, type_case(pattern->type, c), pattern);
            }
        }
    }
}

// The members that can reach an arm that names types; NULL for any other arm.
static Type *type_of_arm(Checker *checker, Pattern **pattern) {
    PatternList alternatives = alternatives_of(pattern);
    TypeList cases = {0};
    for (uint32_t i = 0; i < alternatives.count; i++) {
        if (!alternatives.items[i]->named) return NULL;
        VECTOR_PUSH(checker->arena, &cases, alternatives.items[i]->type);
    }
    return type_union(checker->types, cases);
}

// A guard that replaces the subject would leave the later arms matching a value it no longer has.
static Name narrowable_subject(Checker *checker, const Node *node) {
    Name name = plain_variable_name(checker, node->match.subject);
    for (uint32_t i = 0; name && i < node->match.arms.count; i++) {
        if (node_replaces(node->match.arms.items[i].guard, name)) return NULL;
    }
    return name;
}

static void warn_if_dead(Checker *checker, const Arm *arm, const Pattern *pattern) {
    NodeKind kind = arm->pattern->kind;
    bool is_catch_all = kind == NODE_ANY_PATTERN || kind == NODE_NIL_PATTERN;
    if (is_catch_all || pattern->kind == PATTERN_RANGE || !pattern_has_type(pattern, TYPE_VOID)) {
        return;
    }
    check_warning(checker, "unreachable", arm->pattern->span,
                  "this arm is unreachable: other arms take all that it matches");
}

static MatchArm check_arm(Matcher *matcher, uint32_t position, Name subject, Type *hint) {
    Checker *checker = matcher->checker;
    const Arm *syntax = &matcher->node->match.arms.items[position];
    Pattern **pattern = &matcher->patterns.items[position];
    MatchArm arm = {0};
    if (checker->scope->use && !is_trial(checker) && pattern_has_type(*pattern, TYPE_VOID)) {
        arm.body = skip_unreachable(checker, syntax->body->span);
        return arm;
    }
    if (!checker->scope->use) warn_if_dead(checker, syntax, *pattern);

    BlockMark mark = block_open(checker);
    Type *cases = subject ? type_of_arm(checker, pattern) : NULL;
    if (cases) {
        narrow_for(checker, syntax->body, subject,
                   cases->kind == TYPE_VOID && (*pattern)->named ? (*pattern)->named : cases,
                   syntax->pattern->span);
    }
    bind_pattern(checker, *pattern, &arm.bindings);
    if (syntax->guard) {
        arm.guard = check_condition(checker, syntax->guard);
        arm.body = check_guarded(checker, arm.guard, syntax->guard, syntax->body, hint);
    } else {
        arm.body = check_open(checker, syntax->body, hint);
    }
    block_close(checker, mark);
    return arm;
}

static bool needs_run_time(const Node *node, void *data) {
    Checker *checker = data;
    if (node->kind == NODE_BINDING_PATTERN || node->kind == NODE_FUNCTION) return false;
    if (plain_variable_name(checker, node)) return true;
    const Declaration *named = declaration_named(checker, node);
    if (named && named->kind == DECLARATION_FUNCTION) return named->node->function->tags.count > 0;
    return node_any_child(node, needs_run_time, checker);
}

static bool is_test(const Node *node) {
    node = node_ungrouped(node);
    if (node->kind == NODE_UNARY) return node->unary.op == OPERATOR_NOT;
    if (node->kind != NODE_BINARY) return node->kind == NODE_IS;
    Operator op = node->binary.op;
    return operator_is_comparison(op) || op == OPERATOR_AND || op == OPERATOR_OR;
}

// `match true` is a match with no subject, unless all its arms are patterns for a `u8`.
static bool has_condition_arms(Checker *checker, const Node *node) {
    const Node *subject = node->match.subject;
    if (!subject) return true;
    subject = node_ungrouped(subject);
    if (subject->kind != NODE_NAME || strcmp(subject->name, "true") != 0) return false;
    if (plain_variable_name(checker, subject) || declaration_named(checker, subject)) return false;
    for (uint32_t i = 0; i < node->match.arms.count; i++) {
        const Node *head = node->match.arms.items[i].pattern;
        if (is_test(head) || needs_run_time(head, checker)) return true;
    }
    return false;
}

Expr *check_match(Checker *checker, const Node *node, Type *hint) {
    if (has_condition_arms(checker, node)) return check_condition_arms(checker, node, hint);
    Match *match = ARENA_NEW(checker->arena, Match);
    match->subject = check_value(checker, node->match.subject);
    Matcher matcher = {.checker = checker, .node = node, .match = match};
    bool is_sound = !is_poison(match->subject->type);
    for (uint32_t i = 0; i < node->match.arms.count; i++) {
        Pattern *pattern =
            check_pattern(checker, node->match.arms.items[i].pattern, match->subject->type);
        is_sound &= !pattern_has_type(pattern, TYPE_POISON);
        VECTOR_PUSH(checker->arena, &matcher.patterns, pattern);
    }
    order_tests(&matcher);
    subtract_taken_members(&matcher);

    Name subject = narrowable_subject(checker, node);
    for (uint32_t i = 0; i < node->match.arms.count; i++) {
        VECTOR_PUSH(checker->arena, &match->arms, check_arm(&matcher, i, subject, hint));
    }
    if (is_sound && !is_speculative(checker)) check_exhaustive(checker, match, match_keyword(node));
    Expr *expr = expr_new(checker, EXPR_MATCH, NULL, node->span);
    expr->match = match;
    return expr;
}
