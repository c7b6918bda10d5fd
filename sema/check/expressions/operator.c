// Arithmetic, bit and logical operators.
#include "sema/check/checker.h"

#include <ctype.h>
#include <string.h>

static void advise_on_union(Checker *checker, Diagnostic *error, Type *type) {
    if (type->kind != TYPE_UNION || explain_lost_narrowing(checker, error, type)) return;
    bool may_fail = error_cases(checker, type)->kind != TYPE_VOID;
    diagnostic_hint(error, "a union must be taken apart first, with `match`%s",
                    may_fail ? ", `!` or `?`" : "");
}

bool operator_accepts(Checker *checker, Operator op, Type *type, Span span) {
    bool accepts = operator_is_bitwise(op) ? type_is_integer(type) : type_is_number(type);
    if (accepts || (op == OPERATOR_ADD && type_is_sequence(type))) return true;
    if (is_poison(type)) return false;
    Diagnostic *error = check_error(checker, "bad-operand", span, "`%s` does not work on `%s`",
                                    operator_spelling(op), spell(checker, type));
    advise_on_union(checker, error, type);
    return false;
}

static const char *describe_operand(Checker *checker, const Type *type) {
    if (type_is_untyped_number(type)) return "a number";
    return arena_format(checker->arena, "`%s`", spell(checker, type));
}

static bool is_changed_place(const Expr *left) {
    const char *sign = left->span.source->text + left->span.end;
    sign += strspn(sign, " ");
    return sign[0] && strchr("+-*/%", sign[0]) && sign[1] == '=';
}

static void advise_on_operands(Checker *checker, Diagnostic *error, const char *spelling,
                               Expr *left, Expr *right) {
    Type *first = natural_type(checker, left);
    Type *second = natural_type(checker, right);
    if (advise_on_logic(error, left) || advise_on_logic(error, right)) return;
    if (type_is_number(first) && type_is_number(second)) {
        // The left side of `+=` and the ends of a range have to stay integers.
        bool may_cast_left = spelling[0] != '.' && !is_changed_place(left);
        bool casts_left = may_cast_left && type_is_float(second) && !type_is_float(first);
        advise_on_number_cast(checker, error, casts_left ? left : right,
                              casts_left ? second : first);
    } else if (first->kind == TYPE_LIST && spelling[0] == '+' &&
               can_coerce(checker, right, first->item)) {
        const char *item = span_text(checker->arena, right->span);
        diagnostic_hint(error, "`+` joins lists; to add one item at the end, write `[%s]`", item);
    } else if (first->kind == TYPE_U8 && right->kind == EXPR_CONSTANT && second->kind == TYPE_STR &&
               right->constant->string.length == 1) {
        char byte = right->constant->string.bytes[0];
        diagnostic_hint(error, "a single character is written in single quotes, as in `'%c'`",
                        isalnum((unsigned char)byte) || byte == ' ' ? byte : 'a');
    } else if (first->kind == TYPE_STR && second->kind == TYPE_U8 && spelling[0] == '+') {
        diagnostic_hint(error, "`text::from_byte(x)` makes a string of one byte");
    } else if (type_is_sequence(first) && spelling[0] == '*') {
        diagnostic_hint(error, "`%s::repeat(x, n)` repeats it",
                        first->kind == TYPE_STR ? "text" : "list");
    } else if (first->kind == TYPE_STR && spelling[0] == '%') {
        diagnostic_hint(error, "`text::format(\"%%d\", x)` fills the holes of a format");
    } else if ((first->kind == TYPE_STR || second->kind == TYPE_STR) && spelling[0] == '+') {
        diagnostic_hint(error, "`text::format(\"{}\", x)` makes a string of any value");
    }
}

// An array inside a tuple or a list does not convert to a list, so a literal beside such a value
// has to take the value's type.
static bool imposes_type(Checker *checker, const Expr *operand, Expr *other, Type *joined) {
    if (!operand->type || (joined->kind != TYPE_TUPLE && joined->kind != TYPE_LIST)) return false;
    return !other->type && !type_converts(checker, operand->type, joined) &&
           can_coerce(checker, other, operand->type);
}

// The type that both operands convert to; poison after reporting that there is none.
Type *operand_type(Checker *checker, const char *spelling, Expr *left, Expr *right) {
    Type *first = natural_type(checker, left);
    Type *second = natural_type(checker, right);
    Type *type = join_types(checker, first, second);
    if (type && imposes_type(checker, left, right, type)) return first;
    if (type && imposes_type(checker, right, left, type)) return second;
    if (type) return type->kind == TYPE_VOID ? simple(checker, TYPE_I64) : type;

    Diagnostic *error =
        check_error(checker, "type-mismatch", span_join(left->span, right->span),
                    "`%s` cannot take %s and %s: neither converts to the other", spelling,
                    describe_operand(checker, first), describe_operand(checker, second));
    advise_on_operands(checker, error, spelling, left, right);
    return simple(checker, TYPE_POISON);
}

static Expr *close_operands(Checker *checker, Expr *expr, Type *type) {
    Operator op = expr->binary.op;
    if (!operator_accepts(checker, op, type, expr->span)) return expr_poison(checker, expr->span);
    if (type->kind == TYPE_LIST) type = type_list(checker->types, type->item, UNSIZED);
    expr->binary.left = coerce(checker, expr->binary.left, type);
    if (expr->binary.right && !operator_is_shift(op)) {
        expr->binary.right = coerce(checker, expr->binary.right, type);
    }
    expr->type = type;
    return expr;
}

// Closes an operation on operands that have no types of their own, such as `1 << n`.
Expr *close_operation(Checker *checker, Expr *expr, Type *type) {
    if (type->is_untyped) return expr_poison(checker, expr->span); // Only a probe does this.
    if (!can_coerce(checker, expr, type)) return report_mismatch(checker, expr, type);
    bool needs_integer = operator_is_bitwise(expr->binary.op) && !type_is_integer(type);
    Type *own = needs_integer ? simple(checker, TYPE_I64) : type;
    return convert(checker, close_operands(checker, expr, own), type);
}

static Expr *operation(Checker *checker, const Node *node, Expr *left, Expr *right, Type *type) {
    Expr *expr = expr_new(checker, right ? EXPR_BINARY : EXPR_UNARY, NULL, node->span);
    expr->binary.op = right ? node->binary.op : node->unary.op;
    expr->binary.left = left;
    expr->binary.right = right;
    expr->natural = type;
    bool can_wait = type_is_untyped_number(type) || (type->kind == TYPE_LIST && type->is_untyped &&
                                                     expr->binary.op == OPERATOR_ADD);
    return can_wait ? expr : close_operands(checker, expr, default_type(checker, type));
}

static void warn_of_decrement(Checker *checker, const Node *node) {
    const Node *inner = node->unary.operand;
    if (node->unary.op != OPERATOR_NEGATE || inner->kind != NODE_UNARY ||
        inner->unary.op != OPERATOR_NEGATE || inner->span.start != node->span.start + 1) {
        return;
    }
    Diagnostic *warning = check_warning(checker, "double-negation", node->span,
                                        "`--` negates twice, and changes nothing");
    diagnostic_hint(warning, "to take one away, write a statement such as `%sx -= 1`",
                    is_classic(checker) ? "" : "&");
}

Expr *check_unary(Checker *checker, const Node *node) {
    if (node->unary.op == OPERATOR_NOT) {
        Expr *operand = check_condition(checker, node->unary.operand);
        Expr *negation = expr_binary(checker, EXPR_LOGIC, OPERATOR_NOT, operand, NULL);
        negation->span = node->span;
        return negation;
    }
    Expr *operand = check_open(checker, node->unary.operand, NULL);
    if (operand->kind == EXPR_UNTYPED) return untyped_new(checker, node, operand->natural);
    warn_of_decrement(checker, node);
    return operation(checker, node, operand, NULL, natural_type(checker, operand));
}

static Expr *check_logic(Checker *checker, const Node *node) {
    Expr *left = check_condition(checker, node->binary.left);
    BlockMark mark = block_open(checker);
    // Searching the whole of a long chain for changes at each of its links would take cubic time.
    const Node *may_change = left->mutates_nothing ? node->binary.right : node;
    bool is_reachable =
        node->binary.op == OPERATOR_OR || narrow_by_condition(checker, left, may_change, NULL);
    Expr *right = is_reachable ? check_condition(checker, node->binary.right)
                               : settle(checker, skip_unreachable(checker, node->span));
    block_close(checker, mark);
    return expr_binary(checker, EXPR_LOGIC, node->binary.op, left, right);
}

static Expr *combine_constants(Checker *checker, const Node *node, Expr *left, Expr *right) {
    Type *natural = join_types(checker, left->natural, right->natural);
    if (natural->kind == TYPE_WHOLE_CONSTANT && node->binary.prefers_exact &&
        node->binary.op == OPERATOR_DIVIDE && !untyped_is_whole(node)) {
        natural = simple(checker, TYPE_QUOTIENT_CONSTANT);
    }
    return untyped_new(checker, node, natural);
}

// `n / d` is exact where a `rat` is what the integer quotient would be converted to anyway.
static bool divides_exactly(Checker *checker, const Node *node, Type *left, Type *right,
                            Type *hint) {
    if (node->binary.op != OPERATOR_DIVIDE || !hinted_case(hint, TYPE_RAT)) return false;
    if (!type_is_integer(left) && !type_is_untyped_number(left)) return false;
    if (!type_is_integer(right) && !type_is_untyped_number(right)) return false;
    if (hint->kind == TYPE_RAT) return true;
    Type *quotient = join_types(checker, left, right);
    Type *member = quotient ? member_for_type(checker, quotient, hint) : NULL;
    return !quotient || (member && member->kind == TYPE_RAT);
}

Expr *check_binary(Checker *checker, const Node *node, Type *hint) {
    Operator op = node->binary.op;
    if (op == OPERATOR_AND || op == OPERATOR_OR) return check_logic(checker, node);
    if (operator_is_comparison(op)) return check_comparison(checker, node);

    if (report_union_as_value(checker, node)) return expr_poison(checker, node->span);

    Type *list_hint = hinted_case(hint, TYPE_LIST);
    Expr *left = check_open(checker, node->binary.left, list_hint);
    Type *first = natural_type(checker, left);
    if (first->kind == TYPE_LIST && !first->is_untyped) list_hint = first;
    Expr *right = check_open(checker, node->binary.right, list_hint);
    if (left->kind == EXPR_UNTYPED && right->kind == EXPR_UNTYPED) {
        return combine_constants(checker, node, left, right);
    }
    if (operator_is_shift(op)) {
        return operation(checker, node, left, close_integer(checker, right, "a shift's count"),
                         first);
    }
    Type *type = divides_exactly(checker, node, first, natural_type(checker, right), hint)
                     ? simple(checker, TYPE_RAT)
                     : operand_type(checker, operator_spelling(op), left, right);
    return operation(checker, node, left, right, type);
}
