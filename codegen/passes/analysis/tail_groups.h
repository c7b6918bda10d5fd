// Finds the groups of functions that can reach each other through tail calls alone.
#ifndef MOSS_CODEGEN_PASSES_ANALYSIS_TAIL_GROUPS_H
#define MOSS_CODEGEN_PASSES_ANALYSIS_TAIL_GROUPS_H

#include "sema/ir/ir.h"

// Every function is in exactly one group, though most are alone in theirs.
typedef struct {
    VECTOR(IrFunctionList) list;
    uint32_t *group_of; // By function index.
} TailGroups;

TailGroups tail_groups_find(Arena *arena, const IrProgram *program);

// Gives the tail call that comes just before the block's terminator, or NULL.
IrInstruction *tail_call_in(const IrBlock *block);

#endif
