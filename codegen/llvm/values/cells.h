// Cells on the heap: making and freeing them, and reading their headers.
#ifndef MOSS_CODEGEN_LLVM_VALUES_CELLS_H
#define MOSS_CODEGEN_LLVM_VALUES_CELLS_H

#include "codegen/llvm/base/value.h"

extern const Piece cell_refcount_piece;
extern const Piece cell_kind_piece;

// Gives a cell with a refcount of one, which must be filled through the address that is returned.
Address cell_new(Emitter *emitter, uint32_t size, uint32_t kind);
void cell_free(Emitter *emitter, LLVMValueRef cell, uint32_t size);

// Reads the refcount of a cell that is not NULL, checking the cell first under --debug-heap.
LLVMValueRef cell_refcount(Emitter *emitter, LLVMValueRef cell);
LLVMValueRef cell_is_unique(Emitter *emitter, LLVMValueRef cell);

// A MossBuffer's fields, and the start of its items.
Piece buffer_end_piece(void);
Piece buffer_limit_piece(const Emitter *emitter);
LLVMValueRef buffer_items(Emitter *emitter, LLVMValueRef buffer);

#endif
