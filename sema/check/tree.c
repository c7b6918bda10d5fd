// Makes the nodes of the typed tree.
#include "frontend/base/limits.h"
#include "sema/check/checker.h"

#include <string.h>

Type *simple(const Checker *checker, TypeKind kind) {
    return checker->types->simple[kind];
}

bool is_poison(const Type *type) {
    return type->kind == TYPE_POISON;
}

Expr *expr_new(Checker *checker, ExprKind kind, Type *type, Span span) {
    Expr *expr = ARENA_NEW(checker->arena, Expr);
    expr->kind = kind;
    expr->type = type;
    expr->span = span;
    return expr;
}

Expr *expr_poison(Checker *checker, Span span) {
    return expr_new(checker, EXPR_POISON, simple(checker, TYPE_POISON), span);
}

Expr *expr_wrap(Checker *checker, ExprKind kind, Type *type, Expr *operand) {
    Expr *expr = expr_new(checker, kind, type, operand->span);
    expr->operand = operand;
    expr->mutates_nothing = operand->mutates_nothing;
    return expr;
}

Expr *expr_constant(Checker *checker, const Constant *constant, Span span) {
    Expr *expr = expr_new(checker, EXPR_CONSTANT, constant->type, span);
    expr->constant = constant;
    expr->mutates_nothing = true;
    return expr;
}

Expr *expr_integer(Checker *checker, Type *type, uint64_t bits, Span span) {
    return expr_constant(checker, constant_integer(checker->arena, type, bits), span);
}

Expr *expr_string(Checker *checker, const char *string, Span span) {
    Type *type = simple(checker, TYPE_STR);
    return expr_constant(checker, constant_string(checker->arena, type, string, strlen(string)),
                         span);
}

Expr *expr_unit(Checker *checker, Span span) {
    return expr_constant(checker, constant_new(checker->arena, simple(checker, TYPE_UNIT)), span);
}

// An accumulator whose type is still being probed reads like an untyped constant.
Expr *expr_variable(Checker *checker, Variable *variable, Span span) {
    Expr *expr = expr_new(checker, EXPR_VARIABLE, NULL, span);
    expr->variable = variable;
    expr->mutates_nothing = true;
    expr->natural = variable->type;
    if (!variable->type->is_untyped) expr->type = variable->type;
    return expr;
}

bool expr_is_part(const Expr *expr) {
    return expr->kind == EXPR_FIELD || expr->kind == EXPR_ITEM || expr->kind == EXPR_PAYLOAD;
}

// Only the step that passes the limit is reported.
static void check_place_depth(Checker *checker, const Expr *base, Span span) {
    uint32_t depth = 0;
    for (; expr_is_part(base) && depth <= PLACE_DEPTH_LIMIT; base = base->part.base) depth++;
    if (depth != PLACE_DEPTH_LIMIT) return;
    Diagnostic *error = check_error(
        checker, "limit", span,
        "this chain of fields and indexes is too long: the limit is %d steps", PLACE_DEPTH_LIMIT);
    diagnostic_hint(error, "give a part of it a name");
}

Expr *expr_part(Checker *checker, ExprKind kind, Type *type, Expr *base, Span span) {
    check_place_depth(checker, base, span);
    Expr *expr = expr_new(checker, kind, type, span);
    expr->part.base = base;
    expr->mutates_nothing = base->mutates_nothing;
    return expr;
}

Expr *expr_field(Checker *checker, Expr *base, uint32_t field, Span span) {
    Expr *expr = expr_part(checker, EXPR_FIELD, base->type->members.items[field], base, span);
    expr->part.field = field;
    return expr;
}

Expr *expr_binary(Checker *checker, ExprKind kind, Operator op, Expr *left, Expr *right) {
    Type *type = left->type;
    if (kind == EXPR_COMPARE || kind == EXPR_LOGIC) type = simple(checker, TYPE_U8);
    if (kind == EXPR_ASSIGN) type = simple(checker, TYPE_UNIT);
    Expr *expr = expr_new(checker, kind, type, left->span);
    if (right && right->span.end > left->span.end) expr->span.end = right->span.end;
    expr->binary.op = op;
    expr->binary.left = left;
    expr->binary.right = right;
    return expr;
}

Expr *expr_is(Checker *checker, Expr *operand, Type *cases) {
    Expr *expr = expr_new(checker, EXPR_IS, simple(checker, TYPE_U8), operand->span);
    expr->test.operand = operand;
    expr->test.cases = cases;
    return expr;
}

Expr *expr_if(Checker *checker, Expr *condition, Expr *body, Expr *otherwise, Span span) {
    Expr *expr = expr_new(checker, EXPR_IF, NULL, span);
    expr->branch.condition = condition;
    expr->branch.body = body;
    expr->branch.otherwise = otherwise;
    return expr;
}

Expr *expr_jump(Checker *checker, ExprKind kind, Expr *target, Expr *value, Span span) {
    Expr *expr = expr_new(checker, kind, simple(checker, TYPE_VOID), span);
    expr->jump.target = target;
    expr->jump.value = value;
    return expr;
}

Expr *expr_define(Checker *checker, Variable *variable, Expr *value) {
    Expr *expr = expr_new(checker, EXPR_DEFINE, simple(checker, TYPE_UNIT), value->span);
    expr->define.variable = variable;
    expr->define.value = value;
    return expr;
}

// The block is open if its value is.
Expr *expr_block(Checker *checker, ExprList statements, Expr *value) {
    Expr *block = expr_new(checker, EXPR_BLOCK, value->type, value->span);
    block->block.statements = statements;
    block->block.value = value;
    return block;
}

Expr *expr_after(Checker *checker, Expr *statement, Expr *value) {
    if (!statement) return value;
    ExprList statements = {0};
    VECTOR_PUSH(checker->arena, &statements, statement);
    return expr_block(checker, statements, value);
}

Variable *variable_new(Checker *checker, Identifier name, Type *type) {
    Variable *variable = ARENA_NEW(checker->arena, Variable);
    variable->name = name.name;
    variable->span = name.span;
    variable->type = type;
    variable->original = variable;
    return variable;
}

// Evaluates a value once, into a nameless variable, so that it can be used several times.
Variable *hold_value(Checker *checker, ExprList *statements, Expr *value) {
    Variable *variable = variable_new(checker, (Identifier){.span = value->span}, value->type);
    VECTOR_PUSH(checker->arena, statements, expr_define(checker, variable, value));
    return variable;
}
