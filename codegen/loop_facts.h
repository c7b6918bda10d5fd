// What stays the same while a loop runs, and which numbers move in step with its position. It works
// on IR whose counts are explicit.
#ifndef MOSS_CODEGEN_LOOP_FACTS_H
#define MOSS_CODEGEN_LOOP_FACTS_H

#include "codegen/loop_shape.h"

// How much a number changes from one round to the next.
typedef enum { SLOPE_FALLING = -1, SLOPE_LEVEL, SLOPE_RISING, SLOPE_UNKNOWN } Slope;

typedef struct {
    Arena *arena;
    const IrFunction *function;
    const LoopShape *shape;
    const uint32_t *assignment_counts; // By local, over the whole function.
    VECTOR(const IrInstruction *) instructions;
    VECTOR(const IrPlace *) disturbed; // Changed, grown, lent or moved out.
    VECTOR(const IrPlace *) read;      // Counted values that are used whole, and so may be kept.
} LoopFacts;

LoopFacts loop_facts_gather(Arena *arena, const IrFunction *function, const LoopShape *shape,
                            const uint32_t *assignment_counts);

// The instruction in the loop that assigns the local, or NULL.
const IrInstruction *loop_definition(const LoopFacts *facts, IrLocalId local);

Slope loop_slope(const LoopFacts *facts, IrOperand number);

// Whether the place keeps its value, apart from changes further inside it.
bool loop_keeps(const LoopFacts *facts, const IrPlace *place);

// Whether the loop could make another holder of the place's value.
bool loop_may_share(const LoopFacts *facts, const IrPlace *place);

#endif
