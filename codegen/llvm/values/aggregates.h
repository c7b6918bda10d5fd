// Tuples and records, in line or in boxes.
#ifndef MOSS_CODEGEN_LLVM_VALUES_AGGREGATES_H
#define MOSS_CODEGEN_LLVM_VALUES_AGGREGATES_H

#include "codegen/llvm/base/value.h"

// Stores one value for each field.
void fields_fill(Emitter *emitter, const Fields *fields, Address base, const Value *values);

void aggregate_build(Emitter *emitter, const Layout *layout, Address result, const Value *values);

// Gives the box at the address, first replacing it with a copy unless it is unique.
LLVMValueRef box_unshare(Emitter *emitter, const Layout *layout, Address address);

// Starts fetching the boxes that a box's fields point at, other than field `skipped`, because their
// refcounts are about to change. Their cache misses then overlap, where they would follow in turn.
void box_prefetch_children(Emitter *emitter, const Fields *fields, LLVMValueRef box,
                           uint32_t skipped);

#endif
