// Patterns, and the names that they bind.
#include "sema/check/checker.h"

static Pattern *pattern_new(Checker *checker, PatternKind kind, Type *type, Span span) {
    Pattern *pattern = ARENA_NEW(checker->arena, Pattern);
    pattern->kind = kind;
    pattern->type = type;
    pattern->span = span;
    return pattern;
}

static Pattern *broken_pattern(Checker *checker, Span span) {
    return pattern_new(checker, PATTERN_TYPE, simple(checker, TYPE_POISON), span);
}

// Whether some part of the pattern has a type of this kind: poison for an error, void for no match
// ever.
bool pattern_has_type(const Pattern *pattern, TypeKind kind) {
    bool needs_all = pattern->kind == PATTERN_EITHER && kind == TYPE_VOID;
    if (pattern->kind != PATTERN_EITHER && pattern->type->kind == kind) return true;
    for (uint32_t i = 0; i < pattern->items.count; i++) {
        if (pattern_has_type(pattern->items.items[i], kind) != needs_all) return !needs_all;
    }
    return needs_all;
}

static Pattern *type_pattern(Checker *checker, Type *named, Type *subject, Span span) {
    Pattern *pattern =
        pattern_new(checker, PATTERN_TYPE, common_cases(checker, subject, named), span);
    pattern->named = named;
    if (pattern->type->kind == TYPE_VOID && is_trial(checker)) pattern->type = named;
    if (pattern->type->kind == TYPE_VOID && !checker->scope->use) {
        check_error(checker, "impossible-type", span, "a value of type `%s` is never a `%s`",
                    spell(checker, subject), spell(checker, named));
        pattern->type = simple(checker, TYPE_POISON);
    }
    return pattern;
}

// Takes a constant apart as far as exhaustiveness can follow it.
static Pattern *value_pattern(Checker *checker, const Constant *value, Span span) {
    if (value->type->kind == TYPE_UNION) value = value->member;
    if (type_is_valueless(checker, value->type)) {
        return pattern_new(checker, PATTERN_TYPE, value->type, span);
    }
    bool is_tuple = value->type->kind == TYPE_TUPLE;
    Pattern *pattern =
        pattern_new(checker, is_tuple ? PATTERN_TUPLE : PATTERN_VALUE, value->type, span);
    pattern->low = value;
    for (size_t i = 0; is_tuple && i < value->count; i++) {
        VECTOR_PUSH(checker->arena, &pattern->items, value_pattern(checker, value->items[i], span));
    }
    return pattern;
}

// In other languages a bare name binds the subject. Here it needs a type.
static bool is_bare_binding(Checker *checker, const Node *node, Type *subject) {
    if (node->kind != NODE_NAME || binding_find(checker, node->name)) return false;
    Checker quiet = *checker;
    quiet.is_probing = true;
    if (scope_find(checker->scope, node->name) || !is_poison(check_value(&quiet, node)->type)) {
        return false;
    }
    Diagnostic *error = report_unknown_name(checker, (Identifier){node->name, node->span}, "name");
    if (!error->fix.message && error->hints.count == 0 && !is_poison(subject)) {
        diagnostic_hint(error, "to give the value a name, write its type too: `%s%s %s`",
                        node->name, is_classic(checker) ? ":" : "",
                        spell(checker, type_case(subject, 0)));
    }
    return true;
}

static Pattern *constant_pattern(Checker *checker, const Node *node, Type *subject) {
    if (is_bare_binding(checker, node, subject)) {
        Pattern *pattern = broken_pattern(checker, node->span);
        pattern->name = (Identifier){node->name, node->span};
        return pattern;
    }
    if (report_wrapped_pattern(checker, node, subject)) {
        Pattern *pattern = broken_pattern(checker, node->span);
        const Node *name = node->apply.arguments.items[0];
        pattern->name = (Identifier){name->name, name->span};
        return pattern;
    }
    const Constant *value = is_poison(subject) ? NULL : compile_time_value(checker, node, subject);
    if (!value) return broken_pattern(checker, node->span);
    Pattern *pattern = value_pattern(checker, value, node->span);
    return require_comparable(checker, pattern->type, "compared", node->span)
               ? pattern
               : broken_pattern(checker, node->span);
}

static const Constant *range_end(Checker *checker, const Node *node, Pattern *pattern) {
    const Node *high = node->range.high;
    if (!pattern->is_inclusive && high->kind == NODE_NUMBER) {
        Expr *last = untyped_predecessor(checker, check_open(checker, high, NULL), pattern->type);
        pattern->is_inclusive = last != NULL;
        if (last) return last->constant;
    }
    return compile_time_value(checker, high, pattern->type);
}

static bool is_empty_range(const Pattern *range) {
    if (!type_is_integer(range->type)) return false;
    uint64_t low = range->low->bits;
    uint64_t high = range->high->bits;
    if (low == high) return !range->is_inclusive;
    return type_is_signed(range->type) ? (int64_t)low > (int64_t)high : low > high;
}

static Pattern *range_pattern(Checker *checker, const Node *node, Type *subject) {
    if (!node->range.low || !node->range.high) {
        check_open_range(checker, node);
        return broken_pattern(checker, node->span);
    }
    Pattern *pattern = constant_pattern(checker, node->range.low, subject);
    if (is_poison(pattern->type)) return pattern;
    if (!type_is_number(pattern->type) && pattern->type->kind != TYPE_STR) {
        check_error(checker, "type-mismatch", node->span,
                    "a range needs numbers or strings, but this one has `%s`",
                    spell(checker, pattern->type));
        return broken_pattern(checker, node->span);
    }
    pattern->kind = PATTERN_RANGE;
    pattern->span = node->span;
    pattern->is_inclusive = node->range.is_inclusive;
    pattern->high = range_end(checker, node, pattern);
    if (!pattern->high) return broken_pattern(checker, node->span);
    if (is_empty_range(pattern)) {
        check_warning(checker, "empty-range", node->span,
                      "this range is empty, so it never matches");
        pattern->type = simple(checker, TYPE_VOID);
    }
    return pattern;
}

static TypeList tuples_of_size(Checker *checker, Type *subject, uint32_t count) {
    TypeList tuples = {0};
    for (uint32_t i = 0; i < type_case_count(subject); i++) {
        Type *member = type_case(subject, i);
        if (member->kind != TYPE_TUPLE || member->members.count != count) continue;
        VECTOR_PUSH(checker->arena, &tuples, member);
    }
    return tuples;
}

static Pattern *tuple_pattern_as(Checker *checker, const Node *node, Type *tuple) {
    Pattern *pattern = pattern_new(checker, PATTERN_TUPLE, tuple, node->span);
    for (uint32_t i = 0; i < node->items.count; i++) {
        Type *item = is_poison(tuple) ? tuple : tuple->members.items[i];
        VECTOR_PUSH(checker->arena, &pattern->items,
                    check_pattern(checker, node->items.items[i], item));
    }
    return pattern;
}

// If the subject is a union of several tuples, picks those that the pattern could be meant for.
static TypeList fitting_tuples(Checker *checker, const Node *node, TypeList tuples) {
    TypeList fitting = {0};
    for (uint32_t i = 0; i < tuples.count; i++) {
        Checker quiet = *checker;
        quiet.is_probing = true;
        const Pattern *trial = tuple_pattern_as(&quiet, node, tuples.items[i]);
        if (pattern_has_type(trial, TYPE_POISON) || pattern_has_type(trial, TYPE_VOID)) continue;
        VECTOR_PUSH(checker->arena, &fitting, tuples.items[i]);
    }
    return fitting;
}

static Pattern *tuple_pattern(Checker *checker, const Node *node, Type *subject) {
    TypeList tuples = tuples_of_size(checker, subject, node->items.count);
    if (tuples.count > 1) tuples = fitting_tuples(checker, node, tuples);
    if (tuples.count == 1) return tuple_pattern_as(checker, node, tuples.items[0]);
    if (tuples.count == 0 && checker->scope->use && !is_trial(checker)) {
        return pattern_new(checker, PATTERN_TYPE, simple(checker, TYPE_VOID), node->span);
    }
    if (!is_poison(subject)) {
        check_error(checker, "type-mismatch", node->span,
                    tuples.count == 0 ? "this pattern is a tuple of %u, which does not fit `%s`"
                                      : "this tuple of %u fits more than one member of `%s`",
                    node->items.count, spell(checker, subject));
    }
    return tuple_pattern_as(checker, node, simple(checker, TYPE_POISON));
}

static Pattern *either_pattern(Checker *checker, const Node *node, Type *subject) {
    Pattern *pattern = pattern_new(checker, PATTERN_EITHER, subject, node->span);
    for (uint32_t i = 0; i < node->items.count; i++) {
        VECTOR_PUSH(checker->arena, &pattern->items,
                    check_pattern(checker, node->items.items[i], subject));
    }
    return pattern;
}

static Pattern *binding_pattern(Checker *checker, const Node *node, Type *subject) {
    Pattern *pattern =
        type_pattern(checker, resolve_type(checker, node->binding.type), subject, node->span);
    pattern->name = node->binding.name;
    return pattern;
}

// The bare name of a generic record stands for whichever instances of it the subject has.
static Type *named_type(Checker *checker, const Node *node, Type *subject) {
    const Declaration *declaration = declaration_named(checker, node);
    TypeList instances = {0};
    for (uint32_t i = 0; declaration && i < type_case_count(subject); i++) {
        Type *member = type_case(subject, i);
        if (!member->origin || member->origin->declaration != declaration) continue;
        VECTOR_PUSH(checker->arena, &instances, member);
    }
    if (instances.count == 0) return resolve_type(checker, node);
    index_declaration(checker, node, declaration);
    return type_union(checker->types, instances);
}

Pattern *check_pattern(Checker *checker, const Node *node, Type *subject) {
    node = node_ungrouped(node);
    Type *unit = simple(checker, TYPE_UNIT);
    if (node->kind == NODE_NIL_PATTERN) note_type(checker, node, subject);
    if (node->kind == NODE_NIL_PATTERN && type_case_index(subject, unit) >= 0) {
        return type_pattern(checker, unit, subject, node->span);
    }
    switch (node->kind) {
    case NODE_NIL_PATTERN:
    case NODE_ANY_PATTERN: return pattern_new(checker, PATTERN_TYPE, subject, node->span);
    case NODE_BINDING_PATTERN: return binding_pattern(checker, node, subject);
    case NODE_EITHER_PATTERN: return either_pattern(checker, node, subject);
    case NODE_TUPLE: return tuple_pattern(checker, node, subject);
    case NODE_RANGE: return range_pattern(checker, node, subject);
    default: break;
    }
    if (!node_names_type(checker, node)) return constant_pattern(checker, node, subject);
    return type_pattern(checker, named_type(checker, node, subject), subject, node->span);
}

static Type *bound_type(Checker *checker, const Pattern *pattern) {
    if (pattern->type->kind != TYPE_VOID) return pattern->type;
    return pattern->named->kind == TYPE_VOID ? simple(checker, TYPE_UNIT) : pattern->named;
}

static Variable *find_variable(VariableList variables, Name name) {
    for (uint32_t i = 0; i < variables.count; i++) {
        if (variables.items[i]->name == name) return variables.items[i];
    }
    return NULL;
}

// Points a later alternative's names at the first one's variables, and counts those that agree.
static uint32_t share_bindings(Checker *checker, Pattern *pattern, VariableList shared,
                               bool *agrees) {
    uint32_t count = 0;
    if (pattern->name.name) {
        pattern->binding = find_variable(shared, pattern->name.name);
        Type *type = bound_type(checker, pattern);
        if (pattern->binding) index_variable(checker, pattern->name.span, pattern->binding, type);
        *agrees &= pattern->binding && (pattern->binding->type == type || is_poison(type));
        if (!binding_find(checker, pattern->name.name)) {
            variable_define(checker, pattern->name, simple(checker, TYPE_POISON));
        }
        count++;
    }
    for (uint32_t i = 0; i < pattern->items.count; i++) {
        uint32_t inner = share_bindings(checker, pattern->items.items[i], shared, agrees);
        if (pattern->kind == PATTERN_EITHER && i > 0) *agrees &= inner == count;
        count = pattern->kind == PATTERN_EITHER ? inner : count + inner;
    }
    return count;
}

static void bind_alternatives(Checker *checker, Pattern *pattern, VariableList *bindings) {
    uint32_t start = bindings->count;
    bind_pattern(checker, pattern->items.items[0], bindings);
    VariableList shared = {.items = start < bindings->count ? bindings->items + start : NULL,
                           .count = bindings->count - start};
    for (uint32_t i = 1; i < pattern->items.count; i++) {
        Pattern *alternative = pattern->items.items[i];
        bool agrees = true;
        if (share_bindings(checker, alternative, shared, &agrees) == shared.count && agrees) {
            continue;
        }
        Diagnostic *error =
            check_error(checker, "uneven-bindings", alternative->span,
                        "patterns joined by `|` must bind the same names, with the same types");
        for (uint32_t v = start; v < bindings->count; v++) {
            const Variable *variable = bindings->items[v];
            diagnostic_label(error, variable->span, "the first binds `%s` as `%s`", variable->name,
                             spell(checker, variable->type));
        }
        diagnostic_hint(error,
                        "to bind any of several types, declare a union of them and name that");
        return;
    }
}

// Defines the pattern's names in the current block.
void bind_pattern(Checker *checker, Pattern *pattern, VariableList *bindings) {
    if (pattern->kind == PATTERN_EITHER) {
        bind_alternatives(checker, pattern, bindings);
        return;
    }
    if (pattern->name.name) {
        pattern->binding = variable_define(checker, pattern->name, bound_type(checker, pattern));
        pattern->binding->is_read = true; // Naming a member is a way of handling it.
        VECTOR_PUSH(checker->arena, bindings, pattern->binding);
    }
    for (uint32_t i = 0; i < pattern->items.count; i++) {
        bind_pattern(checker, pattern->items.items[i], bindings);
    }
}
