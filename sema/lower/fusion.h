// Plans which loops can run as one. A map or filter whose list only feeds another loop hands over
// each item as it is made, so the list never exists. That interleaves the two, which is done only
// where nothing could tell: the first must have no effect, never panic and always end.
//
// A call of a function that is nothing but a loop over a parameter, such as `list::map`, counts as
// that loop.
#ifndef MOSS_SEMA_LOWER_FUSION_H
#define MOSS_SEMA_LOWER_FUSION_H

#include "sema/lower/lowerer.h"

typedef struct {
    const Expr *loop;
    const Expr *source;     // What it walks, as the caller wrote it; NULL for a range.
    const Function *callee; // Whose body the loop is, if it is written as a call,
    ExprList arguments;     // and with what.
} Stage;

// The consumer is first, and each stage after it feeds the one before.
typedef VECTOR(Stage) StageList;

// Gives none if the expression is best lowered as it stands.
StageList fusion_plan(const Lowerer *lowerer, const Expr *expr);

// Whether the definition's value can wait to be fused into `next`, the statement after it.
bool fusion_can_wait(const Lowerer *lowerer, const Expr *definition, const Expr *next);

// The function that an argument is known to be, or NULL.
const Function *known_argument(const Expr *argument);

// Whether evaluating the expression earlier, later or not at all would change nothing. If `stage`
// is not NULL, the expression is in its loop.
bool is_speculatable(const Lowerer *lowerer, const Expr *expr, const Stage *stage);

#endif
