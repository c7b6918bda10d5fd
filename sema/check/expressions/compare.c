// Comparisons, and which types have them.
#include "sema/check/checker.h"

static bool holds_function(Checker *checker, Type *type, Map *seen) {
    if (type->kind == TYPE_FUNCTION) return true;
    if (type->kind == TYPE_LIST) return holds_function(checker, type->item, seen);
    if (type->kind == TYPE_RECORD && !record_complete(checker->sema, type)) return false;
    if (type->members.count == 0 || map_get(seen, type)) return false;
    map_set(checker->arena, seen, type, type);
    for (uint32_t i = 0; i < type->members.count; i++) {
        if (holds_function(checker, type->members.items[i], seen)) return true;
    }
    return false;
}

bool require_comparable(Checker *checker, Type *type, const char *action, Span span) {
    Map seen = {0};
    if (!holds_function(checker, type, &seen)) return !is_poison(type);
    check_error(checker, "bad-operand", span, "`%s` cannot be %s, because it %s a function",
                spell(checker, type), action, type->kind == TYPE_FUNCTION ? "is" : "holds");
    return false;
}

static bool is_ordered(const Type *type) {
    if (type->kind == TYPE_LIST) return is_ordered(type->item);
    if (type->kind != TYPE_TUPLE) return type_is_number(type) || type->kind == TYPE_STR;
    for (uint32_t i = 0; i < type->members.count; i++) {
        if (!is_ordered(type->members.items[i])) return false;
    }
    return true;
}

static bool is_equality(Operator op) {
    return op == OPERATOR_EQUAL || op == OPERATOR_NOT_EQUAL;
}

static bool supports(Checker *checker, Operator op, Type *type, Span span) {
    if (is_equality(op)) return require_comparable(checker, type, "compared", span);
    if (is_ordered(type) || is_poison(type)) return !is_poison(type);
    Diagnostic *error = check_error(checker, "bad-operand", span, "`%s` does not work on `%s`",
                                    operator_spelling(op), spell(checker, type));
    if (explain_lost_narrowing(checker, error, type)) return false;
    diagnostic_hint(error,
                    type->kind == TYPE_UNION
                        ? "a union must be taken apart first, with `match`"
                        : "only numbers, strings, and lists and tuples of them have an order");
    return false;
}

static Expr *negated_if(Checker *checker, bool is_negated, Expr *condition) {
    return is_negated ? expr_binary(checker, EXPR_LOGIC, OPERATOR_NOT, condition, NULL) : condition;
}

// `x == _` only asks which member `x` holds, so it works even if another is a function.
static Expr *compare_with_unit(Checker *checker, Operator op, Expr *left, const Expr *right) {
    bool is_unit = right->kind == EXPR_CONSTANT && right->type->kind == TYPE_UNIT;
    if (!is_equality(op) || !is_unit || !left->type || left->type->kind != TYPE_UNION) return NULL;
    Map seen = {0};
    if (type_case_index(left->type, right->type) < 0 ||
        !holds_function(checker, left->type, &seen)) {
        return NULL;
    }
    return negated_if(checker, op == OPERATOR_NOT_EQUAL, expr_is(checker, left, right->type));
}

static Expr *compare(Checker *checker, Operator op, Expr *left, Expr *right) {
    Span span = span_join(left->span, right->span);
    if (type_is_integer(natural_type(checker, left)) &&
        type_is_integer(natural_type(checker, right))) {
        return expr_binary(checker, EXPR_COMPARE, op, settle(checker, left),
                           settle(checker, right));
    }
    Expr *test = compare_with_unit(checker, op, left, right);
    if (test) return test;

    Type *type = operand_type(checker, operator_spelling(op), left, right);
    if (checker->is_probing && type->is_untyped) {
        return expr_new(checker, EXPR_POISON, simple(checker, TYPE_U8), span);
    }
    type = default_type(checker, type);
    if (type->is_untyped) return settle(checker, left); // Settling reports the undecided type.
    if (!supports(checker, op, type, span)) return expr_poison(checker, span);
    return expr_binary(checker, EXPR_COMPARE, op, coerce(checker, left, type),
                       coerce(checker, right, type));
}

static Expr *held_unless_constant(Checker *checker, ExprList *statements, Expr *expr) {
    if (natural_type(checker, expr)->is_untyped || expr->kind == EXPR_CONSTANT) return expr;
    return expr_variable(checker, hold_value(checker, statements, settle(checker, expr)),
                         expr->span);
}

// The member of a union that a range is for: its one number or string. NULL if there is none.
static Type *ranged_member(Checker *checker, Type *type, Expr *low) {
    if (type->kind != TYPE_UNION) return NULL;
    Type *member =
        low->type ? member_for_type(checker, low->type, type) : member_for_open(checker, low, type);
    return member && (type_is_number(member) || member->kind == TYPE_STR) ? member : NULL;
}

// Reads the variable, or the payload that it holds if it is a union with this member.
static Expr *ranged_value(Checker *checker, Variable *value, Type *member, Span span) {
    Expr *whole = expr_variable(checker, value, span);
    return member ? expr_part(checker, EXPR_PAYLOAD, member, whole, span) : whole;
}

static Expr *compare_with_range(Checker *checker, const Node *node, Expr *subject) {
    Range range = check_open_range(checker, node_ungrouped(node->binary.right));
    Type *type = natural_type(checker, subject);
    if (type->is_untyped) type = operand_type(checker, "==", subject, range.low);
    ExprList statements = {0};
    Variable *value =
        hold_value(checker, &statements, coerce(checker, subject, default_type(checker, type)));
    Expr *low = held_unless_constant(checker, &statements, range.low);
    Expr *high = held_unless_constant(checker, &statements, range.high);
    Type *member = ranged_member(checker, value->type, low);
    Expr *last = range.is_inclusive
                     ? NULL
                     : untyped_predecessor(checker, high, member ? member : value->type);

    Span span = subject->span;
    Expr *above =
        compare(checker, OPERATOR_GREATER_EQUAL, ranged_value(checker, value, member, span), low);
    if (is_poison(above->type)) return above;
    Expr *below = compare(checker, range.is_inclusive || last ? OPERATOR_LESS_EQUAL : OPERATOR_LESS,
                          ranged_value(checker, value, member, span), last ? last : high);
    Expr *inside = expr_binary(checker, EXPR_LOGIC, OPERATOR_AND, above, below);
    if (member) {
        Expr *holds = expr_is(checker, expr_variable(checker, value, span), member);
        inside = expr_binary(checker, EXPR_LOGIC, OPERATOR_AND, holds, inside);
    }
    return expr_block(checker, statements,
                      negated_if(checker, node->binary.op == OPERATOR_NOT_EQUAL, inside));
}

Expr *check_comparison(Checker *checker, const Node *node) {
    Expr *left = check_open(checker, node->binary.left, NULL);
    Expr *result = NULL;
    if (node_ungrouped(node->binary.right)->kind == NODE_RANGE && is_equality(node->binary.op)) {
        result = compare_with_range(checker, node, left);
    } else {
        Type *first = natural_type(checker, left);
        Type *hint = first->is_untyped || hinted_case(first, TYPE_RAT) || type_is_number(first)
                         ? NULL
                         : first;
        result =
            compare(checker, node->binary.op, left, check_open(checker, node->binary.right, hint));
    }
    result->span = node->span;
    return result;
}
