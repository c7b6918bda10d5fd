// Values that may be errors, and the `!` and `?` that deal with them.
#include "sema/check/checker.h"

#include <string.h>

// Returns the error members of `type`, or void if it has none.
Type *error_cases(Checker *checker, Type *type) {
    return type_errors(checker->types, type);
}

bool type_is_unit_or_errors(Checker *checker, Type *type) {
    return type->kind == TYPE_UNION &&
           cases_without(checker, type, error_cases(checker, type))->kind == TYPE_UNIT;
}

static Expr *unwrap(Checker *checker, Expr *operand, Type *failures) {
    Expr *expr = expr_new(checker, EXPR_UNWRAP, cases_without(checker, operand->type, failures),
                          operand->span);
    expr->unwrap.operand = operand;
    expr->unwrap.failures = failures;
    expr->mutates_nothing = operand->mutates_nothing;
    return expr;
}

// The `!` that is implied where a `unit | errors` is not used.
Expr *unwrap_errors(Checker *checker, Expr *operand) {
    return unwrap(checker, operand, error_cases(checker, operand->type));
}

// Returns the members at which `!` and `?` stop, or void if there are none.
static Type *failure_cases(Checker *checker, const Node *node, Type *type) {
    Type *errors = error_cases(checker, type);
    bool is_literal = node->kind == NODE_UNWRAP && node_ungrouped(node->operand)->kind == NODE_UNIT;
    if (errors->kind != TYPE_VOID || (type->kind != TYPE_UNION && !is_literal)) return errors;
    return common_cases(checker, type, simple(checker, TYPE_UNIT));
}

static void require_returnable(Checker *checker, const Node *node, Type *failures) {
    checker->jump_count++;
    if (!may_return(checker, "?", node->span)) return;
    const Function *function = checker->function;
    if (is_poison(function->type) || function->is_test) return;
    Type *result = function->type->item;
    Type *unheld = cases_without(checker, failures, result);
    if (unheld->kind == TYPE_VOID) return;

    Diagnostic *error = check_error(checker, "cannot-propagate", node->span,
                                    "`?` may return `%s`, but the result type of `%s` is `%s`",
                                    spell(checker, unheld), function->name, spell(checker, result));
    Type *kept = result->kind == TYPE_VOID ? simple(checker, TYPE_UNIT) : result;
    const char *wider = spell(checker, type_union_of_two(checker->types, kept, unheld));
    // With another result, a `void` function would return where it now ends the program.
    bool must_halt = result->kind == TYPE_VOID && strcmp(function->name, "main") != 0;
    if (function->syntax->result && !must_halt) {
        diagnostic_fix(error, function->syntax->result->span, wider, "make the result `%s`", wider);
    } else {
        diagnostic_hint(error, "give it the result type `%s`", wider);
    }
    diagnostic_hint(error, "it can also be handled here, with `match` or `!`");
}

// A generic call under `!` can learn from the type that is wanted of what is left.
Expr *check_unwrap(Checker *checker, const Node *node, Type *hint) {
    if (report_macro(checker, node)) return expr_poison(checker, node->span);
    bool is_call = node->operand->kind == NODE_CALL;
    Expr *operand = settle(checker, check_open(checker, node->operand, is_call ? hint : NULL));
    if (is_poison(operand->type)) return operand;
    bool returns = node->kind == NODE_PROPAGATE;
    Type *failures = failure_cases(checker, node, operand->type);
    if (failures->kind == TYPE_VOID) {
        const char *mark = returns ? "?" : "!";
        Diagnostic *error =
            check_error(checker, "cannot-fail", node->span,
                        "`%s` needs a union with an error or `%s` in it, but this is `%s`", mark,
                        spell(checker, simple(checker, TYPE_UNIT)), spell(checker, operand->type));
        Span last = {node->span.source, node->span.end - 1, node->span.end};
        diagnostic_fix(error, last, "", "remove the `%s`", mark);
        return operand;
    }
    if (returns) require_returnable(checker, node, failures);
    Expr *expr = unwrap(checker, operand, failures);
    expr->unwrap.returns = returns;
    expr->span = node->span;
    return expr;
}
