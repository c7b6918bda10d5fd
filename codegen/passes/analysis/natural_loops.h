// Finds a function's small innermost loops, and which of them are counting loops.
#ifndef MOSS_CODEGEN_PASSES_ANALYSIS_NATURAL_LOOPS_H
#define MOSS_CODEGEN_PASSES_ANALYSIS_NATURAL_LOOPS_H

#include "sema/ir/liveness.h"

typedef VECTOR(IrBlock *) BlockList;

typedef struct {
    BlockList blocks;  // The header is first.
    BlockList entries; // The blocks outside the loop that jump to the header.

    // If the loop is a `for`: `position` goes up by one in each iteration, at the end of `latch`,
    // to `limit`.
    const IrBlock *latch;
    IrLocalId position;
    IrOperand limit;
    bool is_inclusive;
} NaturalLoop;
typedef VECTOR(NaturalLoop) NaturalLoopList;

NaturalLoopList loops_find(Arena *arena, const IrFunction *function);

// The blocks that a counting loop can leave for before its last iteration ends, panics aside.
BlockList loop_early_exits(Arena *arena, const NaturalLoop *loop);

// Whether each iteration of a counting loop that gets to the latch passes through the block.
bool loop_always_runs(const NaturalLoop *loop, const IrBlock *block);

#endif
