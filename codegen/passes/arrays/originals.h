// What copy elision knows of a function's locals, and of the memory that a copy is taken from.
#ifndef MOSS_CODEGEN_PASSES_ARRAYS_ORIGINALS_H
#define MOSS_CODEGEN_PASSES_ARRAYS_ORIGINALS_H

#include "sema/ir/liveness.h"

enum { CHEAP_COPY_SIZE = 64 }; // In bytes. LLVM keeps a copy up to this size in registers.

typedef struct {
    uint32_t assignment_count;        // A parameter's value on entry counts as one.
    const IrInstruction *definition;  // The last assignment, in the order of the blocks.
    const IrInstruction *last_reader; // In the same order.
    bool is_changed;                  // A part of it is written, or moved out with its cells.
    bool is_constant;                 // It is a constant, or a part of one, and stays so.
} LocalSurvey;

typedef struct {
    Arena *arena;
    IrFunction *function;
    LocalSurvey *locals;
} Survey;

Survey survey_function(Arena *arena, IrFunction *function);

// Whether the instruction copies enough, into a local that is steady enough, to point instead.
bool survey_allows_indirect(const Survey *survey, const IrInstruction *instruction);

// The places that must stay as they are for a pointer to stand in for a copy.
typedef struct {
    VECTOR(IrPlace) places;
    bool needs_cells; // The pointer leads into a cell, or to items that it has not retained.
} Original;

// Returns false if it cannot tell who keeps the original alive.
bool original_find(const Survey *survey, const IrInstruction *copy, Original *original);

bool original_is_disturbed(const Survey *survey, const Original *original,
                           const IrInstruction *instruction, IrUseList uses);

#endif
