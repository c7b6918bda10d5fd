// The passes for arrays: the small `[N]T` whose items lie in line (see sema/types/in_line.c).
//
// Up to here the IR has treated every list alike, as the evaluator does, and has let a `[4]T` stand
// wherever a `[]T` is read. An array goes on counting as refcounted, so that its last uses are
// known, but a retain or release of one reaches only the cells that its items hold.
#ifndef MOSS_CODEGEN_PASSES_ARRAYS_ARRAYS_H
#define MOSS_CODEGEN_PASSES_ARRAYS_ARRAYS_H

#include "sema/ir/ir.h"

// Gives a function whose `&[]T` parameter is passed an array a copy that takes the array itself.
void arrays_specialize(IrProgram *program);

// Writes out each conversion between an array and a list, and makes maps fill arrays by position.
void arrays_convert(IrProgram *program);

// After counts are explicit: lets functions work on an argument in the memory of their result.
void arrays_reuse_arguments(IrProgram *program);

// After that: replaces copies of arrays by pointers, where nothing could tell.
void arrays_elide_copies(IrProgram *program);

#endif
