// How each operator is spelled, and the families that they form.
#include "frontend/ast/operator.h"

static const char *const spellings[] = {
    [OPERATOR_NONE] = "",
    [OPERATOR_ADD] = "+",
    [OPERATOR_SUBTRACT] = "-",
    [OPERATOR_MULTIPLY] = "*",
    [OPERATOR_DIVIDE] = "/",
    [OPERATOR_REMAINDER] = "%",
    [OPERATOR_SHIFT_LEFT] = "<<",
    [OPERATOR_SHIFT_RIGHT] = ">>",
    [OPERATOR_BIT_AND] = "&",
    [OPERATOR_BIT_XOR] = "^",
    [OPERATOR_BIT_OR] = "|",
    [OPERATOR_EQUAL] = "==",
    [OPERATOR_NOT_EQUAL] = "!=",
    [OPERATOR_LESS] = "<",
    [OPERATOR_LESS_EQUAL] = "<=",
    [OPERATOR_GREATER] = ">",
    [OPERATOR_GREATER_EQUAL] = ">=",
    [OPERATOR_AND] = "and",
    [OPERATOR_OR] = "or",
    [OPERATOR_NEGATE] = "-",
    [OPERATOR_BIT_NOT] = "~",
    [OPERATOR_NOT] = "not",
};

const char *operator_spelling(Operator op) {
    return spellings[op];
}

bool operator_is_comparison(Operator op) {
    return op >= OPERATOR_EQUAL && op <= OPERATOR_GREATER_EQUAL;
}

bool operator_is_shift(Operator op) {
    return op == OPERATOR_SHIFT_LEFT || op == OPERATOR_SHIFT_RIGHT;
}

bool operator_is_bitwise(Operator op) {
    return (op >= OPERATOR_SHIFT_LEFT && op <= OPERATOR_BIT_OR) || op == OPERATOR_BIT_NOT;
}
