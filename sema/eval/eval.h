// The evaluator: an IR interpreter that gives globals their values at compile time.
//
// It runs the same IR that is compiled, so a function means the same at either time. Evaluation is
// on demand: a global that reads another waits while a second interpreter computes that one, and a
// function is checked and lowered when it is first called. Steps, call depth and memory are charged
// against limits, so an endless computation ends in an error, the same on every machine.
#ifndef MOSS_SEMA_EVAL_EVAL_H
#define MOSS_SEMA_EVAL_EVAL_H

#include "sema/ir/ir.h"

// Gives the global its value, and on the way those that it needs. A panic, a halt, a value that
// needs itself or a passed limit is reported at the global that was running, which `has_failed`
// from then on, like those that wait for it. `callbacks.prepare` is called for each function that
// has no blocks yet and may call this again; if it fails, the error has been reported already.
bool eval_global(TypeTable *types, IrGlobal *global, IrCallbacks callbacks);

// What one global may use up. A step is about one simple instruction.
typedef struct {
    int64_t steps;
    uint32_t call_depth;
    uint32_t memory; // In bytes.
} EvalLimits;

// As eval_global, which uses those of frontend/base/limits.h.
bool eval_global_within(TypeTable *types, IrGlobal *global, IrCallbacks callbacks,
                        EvalLimits limits);

#endif
