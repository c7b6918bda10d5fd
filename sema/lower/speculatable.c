// Decides whether an expression may be evaluated at another time: it has no effect, cannot panic,
// always ends, and reads no variable that anything changes.
#include "sema/lower/fusion.h"

// Inspection gives up after this many nodes, which also stops it in a recursive function.
enum { INSPECTION_BUDGET = 400 };

typedef struct {
    const Lowering *lowering;
    const Stage *stage;
    int32_t budget;
} Inspection;

static bool inspect(Inspection *inspection, const Expr *expr);

static bool inspect_all(Inspection *inspection, ExprList exprs) {
    for (uint32_t i = 0; i < exprs.count; i++) {
        if (!inspect(inspection, exprs.items[i])) return false;
    }
    return true;
}

static bool may_panic(const Inspection *inspection, const Expr *operation) {
    Operator op = operation->binary.op;
    const Expr *right = operation->binary.right;
    bool is_constant = right && right->kind == EXPR_CONSTANT && type_is_integer(right->type);
    if (op == OPERATOR_DIVIDE || op == OPERATOR_REMAINDER) {
        return !type_is_float(operation->type) && !(is_constant && right->constant->bits != 0);
    }
    if (right && operator_is_shift(op)) {
        return type_is_signed(right->type) && !(is_constant && (int64_t)right->constant->bits >= 0);
    }
    return inspection->lowering->overflow_panics && type_is_integer(operation->type) &&
           !operator_is_bitwise(op);
}

static const Function *function_called(const Inspection *inspection, const Expr *callee) {
    if (callee->kind == EXPR_FUNCTION) return callee->function;
    if (callee->kind != EXPR_VARIABLE) return NULL;
    const Stage *stage = inspection->stage;
    for (uint32_t i = 0; stage && i < stage->arguments.count; i++) {
        if (stage->callee->parameters.items[i] == callee->variable) {
            return known_argument(stage->arguments.items[i]);
        }
    }
    return callee->variable->original->function;
}

static bool inspect_call(Inspection *inspection, const Expr *call) {
    const Function *function = function_called(inspection, call->call.callee);
    if (!function || !inspect(inspection, call->call.callee) ||
        !inspect_all(inspection, call->call.arguments)) {
        return false;
    }
    if (function->primitive != PRIMITIVE_NONE) return true;
    return function->progress == PROGRESS_DONE && function->body && call->type->kind != TYPE_VOID &&
           inspect(inspection, function->body);
}

static bool inspect_captures(Inspection *inspection, const Function *function) {
    for (uint32_t i = 0; i < function->captures.count; i++) {
        if (!inspect(inspection, function->captures.items[i].outer)) return false;
    }
    return true;
}

static bool inspect_match(Inspection *inspection, const Match *match) {
    for (uint32_t i = 0; i < match->arms.count; i++) {
        const MatchArm *arm = &match->arms.items[i];
        if (!inspect(inspection, arm->guard) || !inspect(inspection, arm->body)) return false;
    }
    return inspect(inspection, match->subject);
}

static bool inspect(Inspection *inspection, const Expr *expr) {
    if (!expr) return true;
    if (--inspection->budget < 0) return false;
    switch (expr->kind) {
    case EXPR_CONSTANT:
    case EXPR_GLOBAL:
    case EXPR_UNREACHABLE: return true;
    case EXPR_NEXT:
    case EXPR_BREAK: return inspection->stage && expr->jump.target == inspection->stage->loop;
    case EXPR_VARIABLE: return !expr->variable->original->is_changed;
    case EXPR_FUNCTION: return inspect_captures(inspection, expr->function);
    case EXPR_LIST:
    case EXPR_TUPLE:
    case EXPR_RECORD: return inspect_all(inspection, expr->literal.items);
    case EXPR_FIELD:
    case EXPR_PAYLOAD: return inspect(inspection, expr->part.base);
    case EXPR_CONVERT:
        return !(expr->type->kind == TYPE_RAT && type_is_float(expr->operand->type)) &&
               inspect(inspection, expr->operand);
    case EXPR_LENGTH:
    case EXPR_DISCARD: return inspect(inspection, expr->operand);
    case EXPR_UNARY:
    case EXPR_BINARY:
        return !may_panic(inspection, expr) && inspect(inspection, expr->binary.left) &&
               inspect(inspection, expr->binary.right);
    case EXPR_COMPARE:
    case EXPR_LOGIC:
        return inspect(inspection, expr->binary.left) && inspect(inspection, expr->binary.right);
    case EXPR_IS: return inspect(inspection, expr->test.operand);
    case EXPR_CALL: return inspect_call(inspection, expr);
    case EXPR_BLOCK:
        return inspect_all(inspection, expr->block.statements) &&
               inspect(inspection, expr->block.value);
    case EXPR_IF:
        return inspect(inspection, expr->branch.condition) &&
               inspect(inspection, expr->branch.body) &&
               inspect(inspection, expr->branch.otherwise);
    case EXPR_MATCH: return inspect_match(inspection, expr->match);
    case EXPR_DEFINE: return inspect(inspection, expr->define.value);
    default: return false;
    }
}

bool is_speculatable(const Lowerer *lowerer, const Expr *expr, const Stage *stage) {
    Inspection inspection = {lowerer->shared, stage, INSPECTION_BUDGET};
    return inspect(&inspection, expr);
}
