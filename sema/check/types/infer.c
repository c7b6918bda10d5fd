// Local type inference for generics, by one-way matching: each parameter's type is a pattern that
// is matched against the argument's type, and binds the placeholders in it.
//
//     fn([]T, T) called with ([]u8, 1)   =>   T is exactly u8; T is a constant   =>   T = u8
//
// Each binding carries a grade of Evidence. A firmer one replaces a weaker, and two of one grade
// are joined, unless they are exact. Matching only gathers evidence: what does not fit is reported
// later, when the arguments are coerced to the instance's parameters.
#include "sema/check/checker.h"

Inference inference_new(Checker *checker, Declaration *generic, TypeList given) {
    TypeList placeholders = generic_placeholders(checker->sema, generic);
    Inference inference = {.checker = checker, .generic = generic};
    inference.evidence = ARENA_ARRAY(checker->arena, Evidence, placeholders.count);
    for (uint32_t i = 0; i < placeholders.count; i++) {
        bool is_given = i < given.count;
        VECTOR_PUSH(checker->arena, &inference.arguments,
                    is_given ? given.items[i] : placeholders.items[i]);
        if (is_given) inference.evidence[i] = EVIDENCE_WRITTEN;
    }
    return inference;
}

static int32_t position_of(const Inference *inference, const Type *placeholder) {
    TypeList placeholders = inference->generic->placeholders;
    for (uint32_t i = 0; i < placeholders.count; i++) {
        if (placeholders.items[i] == placeholder) return (int32_t)i;
    }
    return -1;
}

static void bind(Inference *inference, const Type *placeholder, Type *actual, Evidence evidence) {
    int32_t position = position_of(inference, placeholder);
    if (position < 0 || actual->has_parameter || actual->kind == TYPE_UNDECIDED) return;
    if (actual->is_untyped) evidence = EVIDENCE_CONSTANT;
    Type **argument = &inference->arguments.items[position];
    Evidence known = inference->evidence[position];
    // An argument that converts to the type which the context needs is no reason to change it.
    if (known == EVIDENCE_NEEDED && evidence == EVIDENCE_CONVERTIBLE &&
        type_converts(inference->checker, actual, *argument)) {
        return;
    }
    if (evidence > known || (*argument)->kind == TYPE_VOID) {
        *argument = actual;
        inference->evidence[position] = evidence;
    } else if (evidence == known && evidence != EVIDENCE_EXACT) {
        Type *joined = join_types(inference->checker, *argument, actual);
        if (joined) *argument = joined;
    }
}

// An effect parameter gathers the tags of every function that it is matched against.
static void infer_effects(Inference *inference, Type *pattern, Type *actual) {
    Checker *checker = inference->checker;
    if (actual->has_parameter) return;
    Type *extra = effects_without(checker, actual, pattern);
    for (uint32_t i = 0; i < pattern->members.count; i++) {
        int32_t position = position_of(inference, pattern->members.items[i]);
        if (position < 0 || inference->evidence[position] == EVIDENCE_WRITTEN) continue;
        Type **argument = &inference->arguments.items[position];
        Type *both[] = {extra, (*argument)->kind == TYPE_EFFECTS ? *argument : extra};
        *argument = type_effects(checker->types, (TypeList){.items = both, .count = 2});
        inference->evidence[position] = EVIDENCE_EXACT;
    }
}

static void infer_each(Inference *inference, TypeList patterns, TypeList actuals,
                       Evidence evidence) {
    for (uint32_t i = 0; i < patterns.count && i < actuals.count; i++) {
        infer_from(inference, patterns.items[i], actuals.items[i], evidence);
    }
}

static bool has_same_shape(const Type *pattern, const Type *actual) {
    if (pattern->kind != actual->kind) return false;
    if (pattern->kind == TYPE_TUPLE) return pattern->members.count == actual->members.count;
    if (!pattern->origin) return pattern->kind != TYPE_UNION;
    return actual->origin && pattern->origin->declaration == actual->origin->declaration;
}

// The one case of `actual` that could be an instance of `pattern`, or NULL.
static Type *case_shaped_like(const Type *pattern, Type *actual) {
    Type *found = NULL;
    for (uint32_t i = 0; i < type_case_count(actual); i++) {
        if (!has_same_shape(pattern, type_case(actual, i))) continue;
        if (found) return NULL;
        found = type_case(actual, i);
    }
    return found;
}

// A bare parameter in a union stands for the cases that the other members do not account for.
static void infer_union(Inference *inference, Type *pattern, Type *actual, Evidence evidence) {
    Type *rest = actual;
    TypeList bare = {0};
    for (uint32_t i = 0; i < pattern->members.count; i++) {
        Type *member = pattern->members.items[i];
        if (member->kind == TYPE_PARAMETER) {
            VECTOR_PUSH(inference->checker->arena, &bare, member);
            continue;
        }
        Type *taken = member->has_parameter ? case_shaped_like(member, rest) : member;
        if (!taken) continue;
        infer_from(inference, member, taken, evidence);
        rest = cases_without(inference->checker, rest, taken);
    }
    // Flattening may have hidden one of the parameter's own cases, so this is never exact.
    if (evidence == EVIDENCE_EXACT) evidence = EVIDENCE_CONVERTIBLE;
    if (rest->kind == TYPE_VOID) return;
    if (bare.count == 1) bind(inference, bare.items[0], rest, evidence);
    if (bare.count == 2) {
        SharedCases shared = {bare, rest, evidence};
        VECTOR_PUSH(inference->checker->arena, &inference->shared, shared);
    }
}

// Divides a union's cases between the two parameters of `T | E`. If one is known, the other gets
// the remaining cases. If neither is, the one declared later gets the errors.
static void divide_cases(Inference *inference, SharedCases shared) {
    Checker *checker = inference->checker;
    int32_t one = position_of(inference, shared.parameters.items[0]);
    int32_t other = position_of(inference, shared.parameters.items[1]);
    if (one < 0 || other < 0) return;
    int32_t first = one < other ? one : other;
    int32_t second = one < other ? other : one;
    const Evidence *known = inference->evidence;
    if (known[first] != EVIDENCE_NONE && known[second] != EVIDENCE_NONE) return;

    Type **arguments = inference->arguments.items;
    Type *for_second = error_cases(checker, shared.cases);
    if (known[first] >= EVIDENCE_NEEDED) {
        for_second = cases_without(checker, shared.cases, arguments[first]);
    } else if (known[second] >= EVIDENCE_NEEDED) {
        for_second = arguments[second];
    }
    Type *for_first = cases_without(checker, shared.cases, for_second);
    if (for_first->kind == TYPE_VOID || for_second->kind == TYPE_VOID) return;
    bind(inference, inference->generic->placeholders.items[first], for_first, shared.evidence);
    bind(inference, inference->generic->placeholders.items[second], for_second, shared.evidence);
}

static void infer_parts(Inference *inference, Type *pattern, Type *actual, Evidence evidence) {
    // What is inside a list, a function or an instance never converts.
    Evidence inner = evidence == EVIDENCE_CONVERTIBLE ? EVIDENCE_EXACT : evidence;
    if (pattern->origin) {
        infer_each(inference, pattern->arguments, actual->arguments, inner);
        return;
    }
    infer_each(inference, pattern->members, actual->members,
               pattern->kind == TYPE_TUPLE ? evidence : inner);
    if (pattern->item) infer_from(inference, pattern->item, actual->item, inner);
    if (pattern->effects) infer_effects(inference, pattern->effects, actual->effects);
}

static void infer_poison(Inference *inference, Type *poison) {
    for (uint32_t i = 0; i < inference->arguments.count; i++) {
        inference->arguments.items[i] = poison;
        inference->evidence[i] = EVIDENCE_WRITTEN;
    }
}

// Returns false if no type arguments could make the pattern look like `actual`.
bool infer_from(Inference *inference, Type *pattern, Type *actual, Evidence evidence) {
    if (!pattern->has_parameter) return true;
    if (is_poison(actual)) {
        infer_poison(inference, actual);
    } else if (pattern->kind == TYPE_PARAMETER) {
        bind(inference, pattern, actual, evidence);
    } else if (has_same_shape(pattern, actual)) {
        infer_parts(inference, pattern, actual, evidence);
    } else if (pattern->kind == TYPE_UNION) {
        infer_union(inference, pattern, actual, evidence);
    } else {
        Type *member = case_shaped_like(pattern, actual);
        if (!member) return actual->kind == TYPE_UNDECIDED || actual->kind == TYPE_VOID;
        infer_parts(inference, pattern, member, evidence);
    }
    return true;
}

// A constant that is to go into a union keeps its own type, and the result is converted instead.
void infer_from_expected(Inference *inference, Type *result, Type *expected) {
    int32_t position = position_of(inference, result);
    if (position >= 0 && inference->evidence[position] == EVIDENCE_CONSTANT &&
        expected->kind == TYPE_UNION) {
        Expr constant = {.kind = EXPR_VARIABLE, .natural = inference->arguments.items[position]};
        Type *member = member_for_open(inference->checker, &constant, expected);
        if (member) expected = member;
    }
    infer_from(inference, result, expected, EVIDENCE_EXPECTED);
}

// What is known so far of a parameter's or field's type. It may still hold placeholders.
Type *inference_hint(Inference *inference, Type *pattern, const Node *syntax) {
    if (!pattern->has_parameter) return pattern;
    if (pattern->kind == TYPE_REFERENCE) return NULL;
    Checker *checker = inference->checker;
    TypeList firm = {0};
    for (uint32_t i = 0; i < inference->arguments.count; i++) {
        VECTOR_PUSH(checker->arena, &firm,
                    inference->evidence[i] >= EVIDENCE_NEEDED
                        ? inference->arguments.items[i]
                        : inference->generic->placeholders.items[i]);
    }
    Checker quiet =
        checker_new(checker->sema, bind_type_arguments(checker->sema, inference->generic, firm));
    quiet.is_probing = true;
    Type *hint = resolve_type(&quiet, syntax);
    return is_poison(hint) ? NULL : hint;
}

static void report_unknown_argument(Inference *inference, uint32_t position, Span span) {
    Checker *checker = inference->checker;
    Declaration *generic = inference->generic;
    Diagnostic *error = check_error(
        checker, "cannot-infer", span, "nothing here says what the `%s` of `%s` should be",
        generic->type_parameters.items[position].name, generic->name.name);
    Type example = {.kind = TYPE_RECORD,
                    .name = span_text(checker->arena, span),
                    .arguments = generic->placeholders};
    diagnostic_hint(error, "write the type arguments, as in `%s`", spell(checker, &example));
}

// Gives constants their default types. Returns false if an argument is unknown or poison.
bool inference_finish(Inference *inference, Span span) {
    Checker *checker = inference->checker;
    for (uint32_t i = 0; i < inference->shared.count; i++) {
        divide_cases(inference, inference->shared.items[i]);
    }
    for (uint32_t i = 0; i < inference->arguments.count; i++) {
        Type **argument = &inference->arguments.items[i];
        if (is_poison(*argument)) return false;
        if ((*argument)->is_untyped) *argument = default_type(checker, *argument);
        bool is_unknown = inference->evidence[i] == EVIDENCE_NONE;
        // An effect parameter that no argument gave any tags is pure.
        if (is_unknown && (*argument)->is_tag) {
            *argument = checker->types->pure;
        } else if (is_unknown || (*argument)->is_untyped) {
            report_unknown_argument(inference, i, span);
            return false;
        }
    }
    return true;
}
