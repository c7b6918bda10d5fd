// Cells on the heap: making and freeing them, and reading their headers.
#ifndef MOSS_CODEGEN_LLVM_VALUES_CELLS_H
#define MOSS_CODEGEN_LLVM_VALUES_CELLS_H

#include "codegen/llvm/base/value.h"

extern const Piece cell_refcount_piece;
extern const Piece cell_kind_piece;
LLVMValueRef cell_kind_constant(const Emitter *emitter, uint32_t kind);

// Gives a cell with a refcount of one, which must be filled through the address that is returned.
// Both may end the current basic block and go on in another.
Address cell_new(Emitter *emitter, uint32_t size, uint32_t kind);
void cell_free(Emitter *emitter, LLVMValueRef cell, uint32_t size);

// Reads the refcount of a cell that is not NULL, checking the cell first under --debug-heap.
LLVMValueRef cell_refcount(Emitter *emitter, LLVMValueRef cell);
LLVMValueRef cell_is_unique(Emitter *emitter, LLVMValueRef cell);

// A MossBuffer's fields, and the start of its items.
Piece buffer_end_piece(void);
Piece buffer_limit_piece(const Emitter *emitter);
LLVMValueRef buffer_items(Emitter *emitter, LLVMValueRef buffer);

// `new` gives a buffer with one holder, room for at least `capacity` bytes, and its `end` after
// `used` of them. Its items must be filled through an aliased address. Other capacities than those
// that are made in line are left to moss_rt_list_new. `free` does not release the items.
bool buffer_is_made_in_line(const Emitter *emitter, uint64_t capacity);
LLVMValueRef buffer_new(Emitter *emitter, uint32_t capacity, uint32_t used);
void buffer_free(Emitter *emitter, LLVMValueRef buffer);

#endif
