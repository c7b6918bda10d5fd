// The checker's entry point for any expression, which dispatches on its kind.
#include "sema/check/checker.h"

// The one case of the hint that has this kind, or NULL.
Type *hinted_case(Type *hint, TypeKind kind) {
    Type *found = NULL;
    for (uint32_t i = 0; hint && i < type_case_count(hint); i++) {
        if (type_case(hint, i)->kind != kind) continue;
        if (found) return NULL;
        found = type_case(hint, i);
    }
    return found;
}

static Expr *check_number(Checker *checker, const Node *node) {
    bool is_ratio = node->number.denominator.digits != NULL;
    return untyped_new(checker, node,
                       simple(checker, is_ratio ? TYPE_RATIO_CONSTANT : TYPE_WHOLE_CONSTANT));
}

static Expr *check_string(Checker *checker, const Node *node) {
    return expr_constant(checker,
                         constant_string(checker->arena, simple(checker, TYPE_STR),
                                         node->string.bytes, node->string.length),
                         node->span);
}

static Expr *check_tuple(Checker *checker, const Node *node, Type *hint) {
    Type *shape = hinted_case(hint, TYPE_TUPLE);
    if (shape && shape->members.count != node->items.count) shape = NULL;
    Expr *tuple = expr_new(checker, EXPR_TUPLE, NULL, node->span);
    for (uint32_t i = 0; i < node->items.count; i++) {
        Type *item_hint = shape ? shape->members.items[i] : NULL;
        VECTOR_PUSH(checker->arena, &tuple->literal.items,
                    check_open(checker, node->items.items[i], item_hint));
    }
    return tuple;
}

static Expr *check_group(Checker *checker, const Node *node, Type *hint) {
    Expr *inner = check_open(checker, node->operand, hint);
    inner->span = node->span; // So that a fix keeps the parentheses.
    return inner;
}

static Expr *check_empty_list(Checker *checker, const Node *node) {
    Type *type = resolve_type(checker, node);
    if (is_poison(type) || type->length == UNSIZED) return zero_value(checker, type, node->span);
    return type_as_value(checker, type, node->span);
}

static Expr *report_misplaced(Checker *checker, const Node *node) {
    const char *message = "a value is needed here";
    if (node->kind == NODE_RANGE) {
        message = "a range is not a value; `[a..<b]` is the list of its values";
    } else if (node->kind == NODE_REFERENCE) {
        message = "`&` goes only before a change, or an argument that the function changes";
    }
    check_error(checker, "not-a-value", node->span, "%s", message);
    return expr_poison(checker, node->span);
}

static Expr *check_by_kind(Checker *checker, const Node *node, Type *hint) {
    switch (node->kind) {
    case NODE_ERROR: return expr_poison(checker, node->span);
    case NODE_NUMBER: return check_number(checker, node);
    case NODE_CHARACTER:
        return expr_integer(checker, simple(checker, TYPE_U8), node->character, node->span);
    case NODE_STRING: return check_string(checker, node);
    case NODE_UNIT: return expr_unit(checker, node->span);
    case NODE_NAME: return check_name(checker, node, hint);
    case NODE_PATH: return check_path(checker, node, hint);
    case NODE_GROUP: return check_group(checker, node, hint);
    case NODE_TUPLE: return check_tuple(checker, node, hint);
    case NODE_LIST: return check_list(checker, node, hint);
    case NODE_LIST_TYPE: return check_empty_list(checker, node);
    case NODE_SEQUENCE: return check_sequence(checker, node, hint);
    case NODE_RECORD: return check_record_literal(checker, node, hint);
    case NODE_FUNCTION: return check_function_literal(checker, node, (Identifier){0});
    case NODE_FIELD: return check_field(checker, node, check_value(checker, node->member.base));
    case NODE_INDEX: return check_index(checker, node, hint);
    case NODE_CALL: return check_call(checker, node, hint);
    case NODE_UNWRAP:
    case NODE_PROPAGATE: return check_unwrap(checker, node, hint);
    case NODE_UNARY: return check_unary(checker, node);
    case NODE_BINARY: return check_binary(checker, node, hint);
    case NODE_CAST: return check_cast(checker, node, hint);
    case NODE_IS: return check_is(checker, node);
    case NODE_BLOCK: return check_block(checker, node, hint);
    case NODE_IF: return check_if(checker, node, hint);
    case NODE_MATCH: return check_match(checker, node, hint);
    case NODE_FOR: return check_for(checker, node, hint);
    case NODE_WHILE: return check_while(checker, node);
    case NODE_RETURN:
    case NODE_EVAL:
    case NODE_BREAK:
    case NODE_NEXT: return check_jump(checker, node);
    case NODE_DEFINE: return check_definition(checker, node);
    case NODE_ASSIGN: return check_assignment(checker, node);
    default: return report_misplaced(checker, node);
    }
}

// Once the budget is spent, expressions become poison. A block stays a block, which its caller
// relies on, and its statements become poison.
static Expr *check_within_budget(Checker *checker, const Node *node, Type *hint) {
    Sema *sema = checker->sema;
    bool is_exempt = node->kind == NODE_BLOCK;
    if (!is_exempt && !budget_allows(sema, node->span)) return expr_poison(checker, node->span);
    sema->depth++;
    Expr *expr = check_by_kind(checker, node, hint);
    sema->depth--;
    if (is_exempt || budget_allows_type(sema, expr->type, node->span)) return expr;
    return expr_poison(checker, node->span);
}

Expr *check_open(Checker *checker, const Node *node, Type *hint) {
    // A hint with unknown parts is of use only to the name of a generic function.
    bool is_name = node->kind == NODE_NAME || node->kind == NODE_PATH;
    if (hint && hint->has_parameter && !is_name) hint = NULL;
    uint32_t changes_before = checker->change_count;
    Expr *expr = check_within_budget(checker, node, hint);
    expr->mutates_nothing = checker->change_count == changes_before;
    note_expression(checker, node, expr);
    return expr;
}

Expr *check_as(Checker *checker, const Node *node, Type *type) {
    return coerce(checker, check_open(checker, node, type), type);
}

Expr *check_value(Checker *checker, const Node *node) {
    return settle(checker, check_open(checker, node, NULL));
}

Expr *close_integer(Checker *checker, Expr *expr, const char *role) {
    bool is_constant = type_is_untyped_number(natural_type(checker, expr));
    expr = is_constant && expr->kind == EXPR_UNTYPED
               ? coerce(checker, expr, simple(checker, TYPE_I64))
               : settle(checker, expr);
    if (type_is_integer(expr->type) || is_poison(expr->type)) return expr;
    check_error(checker, "type-mismatch", expr->span, "%s must be an integer, but this is `%s`",
                role, spell(checker, expr->type));
    return expr_poison(checker, expr->span);
}

Expr *check_integer(Checker *checker, const Node *node, const char *role) {
    return close_integer(checker, check_open(checker, node, NULL), role);
}

// Any value is a condition, as long as testing it cannot hide an error.
Expr *check_condition(Checker *checker, const Node *node) {
    Expr *condition = check_value(checker, node);
    Type *errors = error_cases(checker, condition->type);
    if (errors->kind == TYPE_VOID) return condition;
    Diagnostic *error =
        check_error(checker, "error-in-condition", node->span,
                    "this condition may hold the error `%s`", spell(checker, errors));
    diagnostic_hint(error, "test for it with `is`, or handle it with `match`, `!` or `?`");
    return expr_poison(checker, node->span);
}
