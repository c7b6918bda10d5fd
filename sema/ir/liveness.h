// Which locals an instruction reads, and where each local's value may still be read. An instruction
// defines its result and nothing else: changing a part of a local is a use of it.
#ifndef MOSS_SEMA_IR_LIVENESS_H
#define MOSS_SEMA_IR_LIVENESS_H

#include "sema/ir/ir.h"

typedef VECTOR(uint32_t) IrIndexList; // Of locals or of blocks.

// A use is an operand, the root of a place, or else (with both pointers NULL) a place's index.
typedef struct {
    IrLocalId local;
    IrOperand *operand;
    const IrPlace *place; // The instruction's own, or a `&` operand's.
} IrUse;
typedef VECTOR(IrUse) IrUseList;

// Replaces what `uses` holds with the instruction's uses: the operands in order, then the places.
void ir_list_uses(Arena *arena, const IrInstruction *instruction, IrUseList *uses);

// Both arrays go by block index.
typedef struct {
    IrIndexList *predecessors; // One for each edge.
    IrIndexList *live_in;      // The locals that may be read before they are written, in order.
    uint64_t size; // The total length of those lists. Past LIVE_RANGE_LIMIT, locals are left out.
} IrLiveness;

// Follows the locals that `is_tracked` marks, at a cost of the size of their live ranges.
IrLiveness ir_liveness(Arena *arena, const IrFunction *function, const bool *is_tracked);

// By local: the instruction that assigns it, or NULL for a parameter or if there is not just one.
const IrInstruction **ir_sole_definitions(Arena *arena, const IrFunction *function);

// By block: the one that leads to it, or NULL if there is not just one edge.
const IrBlock **ir_sole_predecessors(Arena *arena, const IrFunction *function);

// Gives the members of `all` that are not in `removed`. Both are in order, as the result is.
IrIndexList ir_indexes_without(Arena *arena, IrIndexList all, IrIndexList removed);

#endif
