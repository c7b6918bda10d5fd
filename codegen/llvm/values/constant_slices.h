// Which constant strings and lists are slices of one buffer, and so are stored once.
#ifndef MOSS_CODEGEN_LLVM_VALUES_CONSTANT_SLICES_H
#define MOSS_CODEGEN_LLVM_VALUES_CONSTANT_SLICES_H

#include "codegen/llvm/base/emitter.h"

typedef struct {
    const Constant *buffer; // A string or list that has all the slice's items.
    uint64_t first;         // The index there of the slice's first item.
} ConstantSlice;

// Looks through all the program's constants. Call it before any of them is emitted.
void constant_slices_find(Emitter *emitter);

// A constant that shares with no other is the whole of its own buffer.
ConstantSlice constant_slice_of(const Emitter *emitter, const Constant *constant);

#endif
