// Finds what is invariant in a loop, and which numbers are induction variables. The IR's refcounts
// must be explicit.
#ifndef MOSS_CODEGEN_PASSES_ANALYSIS_INDUCTION_H
#define MOSS_CODEGEN_PASSES_ANALYSIS_INDUCTION_H

#include "codegen/passes/analysis/natural_loops.h"

// How much a number changes from one iteration to the next.
typedef enum {
    STEP_DOWN = -1,
    STEP_ZERO,
    STEP_UP,
    STEP_FIXED, // By the same amount each time, as `3 * i` and `i * width` do.
    STEP_UNKNOWN,
} InductionStep;

typedef struct {
    Arena *arena;
    const IrFunction *function;
    const NaturalLoop *loop;
    const uint32_t *assignment_counts; // By local, over the whole function.
    VECTOR(const IrInstruction *) instructions;
    VECTOR(const IrPlace *) disturbed; // Changed, grown, lent or moved out.
    VECTOR(const IrPlace *) read;      // Refcounted values that are used whole, and so may be kept.
} LoopFacts;

LoopFacts loop_facts_gather(Arena *arena, const IrFunction *function, const NaturalLoop *loop,
                            const uint32_t *assignment_counts);

// The instruction in the loop that assigns the local, or NULL.
const IrInstruction *loop_definition(const LoopFacts *facts, IrLocalId local);

InductionStep loop_induction_step(const LoopFacts *facts, IrOperand number);

// Whether the place keeps its value, apart from changes further inside it.
bool loop_keeps(const LoopFacts *facts, const IrPlace *place);

// Whether the loop could make another reference to the place's value.
bool loop_may_share(const LoopFacts *facts, const IrPlace *place);

#endif
