// Allocates and frees cells, using the runtime's free lists in line where speed is wanted.
#include "codegen/llvm/values/cells.h"

#include "codegen/llvm/base/runtime_calls.h"

const Piece cell_refcount_piece = {.offset = offsetof(MossCell, count), .scalar = SCALAR_REFCOUNT};
const Piece cell_kind_piece = {.offset = offsetof(MossCell, kind), .scalar = SCALAR_KIND};

static const Piece free_list_piece = {.scalar = SCALAR_FREE_LIST};

static bool uses_free_list(const Emitter *emitter, uint32_t size) {
    return emitter_favors_speed(emitter) && !emitter->options.debug_heap &&
           size <= MOSS_SMALL_LIMIT;
}

static Address free_list(Emitter *emitter, uint32_t size) {
    LLVMTypeRef type = LLVMArrayType2(emitter->pointer, (MOSS_SMALL_LIMIT / MOSS_HEAP_GRAIN) + 1);
    Address lists = address_of(runtime_variable(emitter, "moss_rt_free_lists", type));
    uint64_t size_class = size / MOSS_HEAP_GRAIN;
    return address_offset(emitter, lists, size_class * emitter->machine->pointer_size);
}

static LLVMValueRef allocate_slowly(Emitter *emitter, uint32_t size) {
    return runtime_call(emitter, RUNTIME_ALLOCATE, ARGUMENTS(emit_size(emitter, size)));
}

static LLVMValueRef allocate_from_free_list(Emitter *emitter, uint32_t size) {
    Address list = free_list(emitter, size);
    LLVMBasicBlockRef done = emit_block(emitter, "allocated");
    LLVMBasicBlockRef empty = emit_rare_block(emitter, "allocate.slow");
    LLVMValueRef first = piece_load(emitter, list, free_list_piece);
    emit_likely_guard(emitter, LLVMBuildIsNotNull(emitter->builder, first, ""), "allocate.fast",
                      empty);
    LLVMValueRef second = piece_load(emitter, address_aliased(first), free_list_piece);
    piece_store(emitter, list, free_list_piece, second);
    LLVMBasicBlockRef popped = emit_current_block(emitter);
    LLVMBuildBr(emitter->builder, done);

    emit_enter(emitter, empty);
    return emit_join(emitter, done, allocate_slowly(emitter, size), popped, first);
}

// The block may have held another type a moment ago, with no call in between. Filling it through a
// `may_alias` address keeps the optimiser from moving the old accesses past the new ones.
Address cell_new(Emitter *emitter, uint32_t size, uint32_t kind) {
    Address cell =
        address_aliased(uses_free_list(emitter, size) ? allocate_from_free_list(emitter, size)
                                                      : allocate_slowly(emitter, size));
    piece_store(emitter, cell, cell_refcount_piece, emit_i32(emitter, 1));
    piece_store(emitter, cell, cell_kind_piece, emit_i32(emitter, kind));
    return cell;
}

void cell_free(Emitter *emitter, LLVMValueRef cell, uint32_t size) {
    if (!uses_free_list(emitter, size)) {
        runtime_call(emitter, RUNTIME_FREE, ARGUMENTS(cell, emit_size(emitter, size)));
        return;
    }
    Address list = free_list(emitter, size);
    LLVMValueRef first = piece_load(emitter, list, free_list_piece);
    piece_store(emitter, address_aliased(cell), free_list_piece, first);
    piece_store(emitter, list, free_list_piece, cell);
}

LLVMValueRef cell_refcount(Emitter *emitter, LLVMValueRef cell) {
    if (emitter->options.debug_heap) runtime_call(emitter, RUNTIME_CHECK_CELL, ARGUMENTS(cell));
    return piece_load(emitter, address_of(cell), cell_refcount_piece);
}

LLVMValueRef cell_is_unique(Emitter *emitter, LLVMValueRef cell) {
    return emit_compare(emitter, LLVMIntEQ, cell_refcount(emitter, cell), emit_i32(emitter, 1));
}

Piece buffer_end_piece(void) {
    return (Piece){.offset = CELL_SIZE, .scalar = SCALAR_BOUND};
}

Piece buffer_limit_piece(const Emitter *emitter) {
    return (Piece){.offset = CELL_SIZE + emitter->machine->pointer_size, .scalar = SCALAR_BOUND};
}

LLVMValueRef buffer_items(Emitter *emitter, LLVMValueRef buffer) {
    return emit_offset(emitter, buffer, CELL_SIZE + (2 * (uint64_t)emitter->machine->pointer_size));
}
