// Spare cells: the memory of boxes that have been taken apart, kept to build others in. A spare is
// NULL if its box was shared.
#ifndef MOSS_CODEGEN_LLVM_VALUES_SPARES_H
#define MOSS_CODEGEN_LLVM_VALUES_SPARES_H

#include "codegen/llvm/base/value.h"

typedef struct {
    const Layout *layout; // Of the value: the box itself, or a union that may hold it.
    Address address;
    const Layout *box;
    uint64_t moved_fields; // If there are any, the value is known to hold the box.
} Dismantling;

// Releases a value, but gives each moved field a reference of its own. Stores the spare.
void box_dismantle(Emitter *emitter, Dismantling dismantling, Address spare);

// Takes a value for each field, and then the spare.
void box_build_in_spare(Emitter *emitter, const Layout *box, Address result, const Value *values);

void box_free_spare(Emitter *emitter, const Layout *box, LLVMValueRef spare);

#endif
