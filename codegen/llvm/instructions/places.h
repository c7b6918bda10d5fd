// Finds the memory behind a place, checking each index on the way.
#ifndef MOSS_CODEGEN_LLVM_INSTRUCTIONS_PLACES_H
#define MOSS_CODEGEN_LLVM_INSTRUCTIONS_PLACES_H

#include "codegen/llvm/base/value.h"

typedef enum {
    PLACE_READ,
    PLACE_WRITE,    // Unshares each list and box on the way.
    PLACE_MOVE_OUT, // Finds out whether any of them is shared.
} PlaceAccess;

typedef struct {
    const Fields *fields;
    LLVMValueRef box;
    uint32_t field;
} BoxStep;

typedef struct {
    const Layout *layout;
    Address address;
    LLVMValueRef is_unshared; // A condition, for a move that passes through a list or a box.
    BoxStep last_box;         // The last step into a box on the way, if there was one.
} Place;

Place place_find(Emitter *emitter, const IrPlace *place, PlaceAccess access);

// Of the string, the list or the array at the place.
LLVMValueRef place_length(Emitter *emitter, const Place *list);

// Gives a local, which will own it, the value at the place: moved out if that cannot be seen
// through any other name, and otherwise retained.
void place_move_out(Emitter *emitter, const IrPlace *place, IrLocalId result);

// Puts the value at the place, and releases the one that was there.
void place_replace(Emitter *emitter, const IrPlace *place, Value value);

#endif
