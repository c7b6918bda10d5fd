// The operators, shared by the syntax tree, the typed tree and the IR.
#ifndef MOSS_FRONTEND_AST_OPERATOR_H
#define MOSS_FRONTEND_AST_OPERATOR_H

#include <stdbool.h>

typedef enum {
    OPERATOR_NONE,
    OPERATOR_ADD,
    OPERATOR_SUBTRACT,
    OPERATOR_MULTIPLY,
    OPERATOR_DIVIDE,
    OPERATOR_REMAINDER,
    OPERATOR_SHIFT_LEFT,
    OPERATOR_SHIFT_RIGHT,
    OPERATOR_BIT_AND,
    OPERATOR_BIT_XOR,
    OPERATOR_BIT_OR,
    OPERATOR_EQUAL,
    OPERATOR_NOT_EQUAL,
    OPERATOR_LESS,
    OPERATOR_LESS_EQUAL,
    OPERATOR_GREATER,
    OPERATOR_GREATER_EQUAL,
    OPERATOR_AND,
    OPERATOR_OR,
    OPERATOR_NEGATE,
    OPERATOR_BIT_NOT,
    OPERATOR_NOT,
} Operator;

// How tightly operators bind, loosest first.
typedef enum {
    LEVEL_NONE,
    LEVEL_OR,
    LEVEL_AND,
    LEVEL_NOT,
    LEVEL_COMPARISON,
    LEVEL_RANGE,
    LEVEL_BIT_OR,
    LEVEL_BIT_XOR,
    LEVEL_BIT_AND,
    LEVEL_SHIFT,
    LEVEL_SUM,
    LEVEL_PRODUCT,
    LEVEL_CAST,
} Level;

const char *operator_spelling(Operator op);
bool operator_is_comparison(Operator op);
bool operator_is_shift(Operator op);
bool operator_is_bitwise(Operator op); // The shifts, `&`, `^`, `|` and `~`.

#endif
