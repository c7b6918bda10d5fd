// Loop fusion, also called deforestation. A chain of maps and filters would allocate a list at each
// link, only for the next loop to read it once. Fused, each item goes through the whole chain as it
// is made, and those lists never exist:
//
//     squares = for x .. xs { x * x };           for sum = 0; x .. xs {
//     for sum = 0; y .. squares { sum + y }  =>      y = x * x;
//                                                    sum + y
//                                                }
//
// Each loop of a chain is a *stage*. Planning starts at the last, the consumer, and follows each
// stage's source back for as long as that is a map. A call of a function that is nothing but a loop
// over a parameter, such as `list::map`, counts as that loop. loop.c emits the plan.
//
// Invariant: every stage but the consumer is a map whose body is speculatable: it has no effect,
// cannot panic and always ends. Fusion interleaves the bodies, and skips the remaining items if the
// consumer leaves early, so any other body would show the difference.
#ifndef MOSS_SEMA_LOWER_FUSION_H
#define MOSS_SEMA_LOWER_FUSION_H

#include "sema/lower/lowerer.h"

typedef struct {
    const Expr *loop;
    const Expr *source; // The list that it iterates over, as the caller wrote it; NULL for a range.
    const Function *callee; // The function whose body is the loop, if it is written as a call.
    ExprList arguments;     // The arguments of that call.
    Span call_span;
} Stage;

// The consumer is first, and each stage after it feeds the one before.
typedef VECTOR(Stage) StageList;

// Returns no stages if the expression is best lowered as an ordinary call.
StageList fusion_plan(const Lowerer *lowerer, const Expr *expr);

// Whether the definition's value can wait to be fused into `next`, the statement after it.
bool fusion_can_wait(const Lowerer *lowerer, const Expr *definition, const Expr *next);

// The function that an argument is known to be, or NULL.
const Function *known_argument(const Expr *argument);

// Whether evaluating the expression earlier, later or not at all would change nothing. If `stage`
// is not NULL, the expression is in its loop.
bool is_speculatable(const Lowerer *lowerer, const Expr *expr, const Stage *stage);

#endif
