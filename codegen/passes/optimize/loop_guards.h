// What loop_versioning.c shares with loop_lists.c: the guards that choose the fast copy of a loop.
#ifndef MOSS_CODEGEN_PASSES_OPTIMIZE_LOOP_GUARDS_H
#define MOSS_CODEGEN_PASSES_OPTIMIZE_LOOP_GUARDS_H

#include "codegen/passes/analysis/induction.h"
#include "sema/ir/builder.h"

typedef struct {
    Arena *scratch;
    IrBuilder builder;
    LoopFacts facts;
    const NaturalLoop *loop;
    IrBlock *fallback; // Leads to the original loop.
    IrOperand first;   // The position in the first iteration,
    IrOperand last;    // and in the last.
    bool is_worthwhile;
} Guards;

void guard_unshared(Guards *guards, IrPlace *list);
void guard_within(Guards *guards, IrOperand number, int64_t least, IrOperand end);

IrInstruction *loop_find_instruction(BlockList blocks, bool (*matches)(const IrInstruction *));

// Both are for a loop that counts, and change `copies`. Reserving has to follow every other guard.
void map_in_place(Guards *guards, BlockList copies);
void reserve_ahead(Guards *guards, BlockList copies);

#endif
