// Casts: a type written after an operand.
#include "sema/check/checker.h"

static Type *payload_of(Checker *checker, Type *type) {
    if (!type->is_wrapper || !record_complete(checker->sema, type)) return NULL;
    return type->members.items[0];
}

static bool casts_directly(const Type *from, const Type *to) {
    if (type_is_number(from)) return type_is_number(to);
    if (from->kind == TYPE_ENUM || from->kind == TYPE_POINTER) return type_is_integer(to);
    return from->kind != to->kind && to->length == UNSIZED && type_same_representation(from, to);
}

static Expr *report_bad_cast(Checker *checker, Expr *operand, Type *target, Span span) {
    Type *from = operand->type;
    if (target->kind == TYPE_UNION && from->kind != TYPE_UNION) {
        return report_mismatch(checker, operand, target);
    }
    Diagnostic *error = check_error(checker, "bad-cast", span, "cannot cast `%s` to `%s`",
                                    spell(checker, from), spell(checker, target));
    if (from->kind == TYPE_UNION) {
        diagnostic_hint(error, "a union may hold another member; use `match` to take it apart");
    } else if (from->kind == TYPE_STR && type_is_number(target)) {
        diagnostic_hint(error, HINT_PARSE_NUMBER);
    } else if (target->kind == TYPE_STR) {
        diagnostic_hint(error, "`text::format(\"{}\", x)` makes a string of any value");
    } else if (from->kind == TYPE_LIST && target->kind == TYPE_LIST && from->item != target->item) {
        diagnostic_hint(error, "cast each item, in a `for` loop");
    }
    return expr_poison(checker, span);
}

static Expr *cast_value(Checker *checker, Expr *operand, Type *target, Span span) {
    if (type_converts(checker, operand->type, target)) return convert(checker, operand, target);
    if (casts_directly(operand->type, target)) {
        return expr_wrap(checker, EXPR_CONVERT, target, operand);
    }
    Type *payload = payload_of(checker, operand->type);
    if (payload && type_converts(checker, payload, target)) {
        return convert(checker, expr_field(checker, operand, 0, span), target);
    }
    return report_bad_cast(checker, operand, target, span);
}

// An open shift or mask is integer work, even if a float or a `rat` is made of it.
static bool takes_type_from_cast(Checker *checker, Expr *operand, Type *target) {
    if (operand->type || !can_coerce(checker, operand, target)) return false;
    bool is_operation = operand->kind == EXPR_BINARY || operand->kind == EXPR_UNARY;
    return !is_operation || !operator_is_bitwise(operand->binary.op) || type_is_integer(target);
}

static Expr *cast(Checker *checker, Expr *operand, Type *target, Span span) {
    if (operand->kind == EXPR_UNTYPED && type_is_number(target)) {
        return untyped_close(checker, operand, target, true);
    }
    if (takes_type_from_cast(checker, operand, target)) return coerce(checker, operand, target);
    Type *payload = payload_of(checker, target);
    if (payload && natural_type(checker, operand) != target) {
        Expr *inner = coerce(checker, operand, payload);
        return is_poison(inner->type) ? inner : expr_wrap(checker, EXPR_CONVERT, target, inner);
    }
    return cast_value(checker, settle(checker, operand), target, span);
}

static bool is_list_literal(const Node *node) {
    return node->kind == NODE_LIST || node->kind == NODE_SEQUENCE;
}

// After a list literal, a type is the whole list's where it fits, and otherwise its items'.
static Expr *cast_list_literal(Checker *checker, const Node *node, Type *target, Type *hint) {
    const Node *literal = node_ungrouped(node->typed.operand);
    Type *list = type_list(checker->types, target, UNSIZED);
    Expr *operand = check_open(checker, literal, target->kind == TYPE_LIST ? target : list);
    if (target->kind == TYPE_LIST && can_coerce(checker, operand, target)) {
        return coerce(checker, operand, target);
    }
    if (can_coerce(checker, operand, list)) return close_list_of(checker, operand, target, hint);

    Type *bytes = type_list(checker->types, simple(checker, TYPE_U8), UNSIZED);
    if (target->kind == TYPE_STR && can_coerce(checker, operand, bytes)) {
        return cast(checker, coerce(checker, operand, bytes), target, node->span);
    }
    Type *payload = payload_of(checker, target);
    if (can_coerce(checker, operand, payload ? payload : target)) {
        return cast(checker, operand, target, node->span);
    }
    bool has_lists = hinted_case(natural_type(checker, operand)->item, TYPE_LIST) != NULL;
    return coerce(checker, operand, target->kind == TYPE_LIST && !has_lists ? target : list);
}

// In `if done { break; } x`, a statement has run into the next and is read as cast to it.
static bool lacks_semicolon(Checker *checker, const Node *node) {
    Span operand = node->typed.operand->span;
    const Node *type = node->typed.type;
    if (operand.source->text[operand.end - 1] != '}' || !plain_variable_name(checker, type) ||
        node_names_type(checker, type)) {
        return false;
    }
    Diagnostic *error =
        check_error(checker, "missing-semicolon", type->span,
                    "a name after `}` on the same line is a cast, but `%s` is no type",
                    span_text(checker->arena, type->span));
    diagnostic_fix(error, span_after(operand), ";",
                   "to start a new statement, add `;` or a line break");
    return true;
}

Expr *check_cast(Checker *checker, const Node *node, Type *hint) {
    if (lacks_semicolon(checker, node) || report_prefix_cast(checker, node)) {
        return expr_poison(checker, node->span);
    }
    Type *target = resolve_value_type(checker, node->typed.type);
    const Node *inner = node_ungrouped(node->typed.operand);
    Expr *result = NULL;
    if (is_list_literal(inner)) {
        result = cast_list_literal(checker, node, target, hint);
    } else if (inner->kind == NODE_FOR && inner->loop->accumulators.count > 0 &&
               type_is_number(target)) {
        result = cast(checker, check_fold(checker, inner, NULL, target), target, node->span);
    } else {
        // A cast to a number is applied afterwards, so it must not make a `/` exact.
        bool is_numeric = type_is_number(target) || hinted_case(target, TYPE_RAT);
        Type *payload = payload_of(checker, target);
        Type *wanted = payload ? payload : target;
        Expr *operand = check_open(checker, node->typed.operand, is_numeric ? NULL : wanted);
        result = cast(checker, operand, target, node->span);
    }
    result->span = node->span;
    return result;
}
