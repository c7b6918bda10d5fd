// Moves values between memory and registers. LLVM never sees a load or store of an aggregate: a
// small value is a few scalars, and a large one stays in memory. Nothing here changes a refcount.
#ifndef MOSS_CODEGEN_LLVM_BASE_VALUE_H
#define MOSS_CODEGEN_LLVM_BASE_VALUE_H

#include "codegen/llvm/base/emitter.h"

typedef struct {
    LLVMValueRef pointer;
    bool may_alias;   // Other types use these bytes at other times, so accesses promise nothing.
    const char *name; // What the source calls the value there. May be NULL.
} Address;

typedef struct {
    const Layout *layout;
    LLVMValueRef pieces[MAX_PIECES];
    LLVMValueRef pointer; // To a large value, which must be used before that memory changes.
} Value;

Address address_of(LLVMValueRef pointer);
Address address_aliased(LLVMValueRef pointer);
Address address_offset(Emitter *emitter, Address base, uint64_t offset);

LLVMValueRef piece_load(Emitter *emitter, Address base, Piece piece);
void piece_store(Emitter *emitter, Address base, Piece piece, LLVMValueRef scalar);

Value value_of_scalar(const Layout *layout, LLVMValueRef scalar);
Value value_of_pointer(Emitter *emitter, LLVMValueRef pointer);
Value value_load(Emitter *emitter, const Layout *layout, Address address);
void value_store(Emitter *emitter, Value value, Address address);
void value_clear(Emitter *emitter, const Layout *layout, Address address);

// Names those of the value's pieces that have no name yet.
void value_name(Emitter *emitter, Value value, const char *name);

// Makes room for a value in the current function's frame.
Address slot_new(Emitter *emitter, const Layout *layout, const char *name);

// A slot that lasts until the end of the current IR instruction. Slots whose addresses escape to
// other functions are kept apart, since the optimiser can turn only the rest into registers.
typedef enum { SLOT_PRIVATE, SLOT_ESCAPING } SlotUse;
Address temporary_slot(Emitter *emitter, const Layout *layout, SlotUse use);
Address temporary_copy(Emitter *emitter, Value value, SlotUse use);

// Gives memory that holds the value, to be read but not changed.
Address value_in_memory(Emitter *emitter, Value value, SlotUse use);

#endif
