// Allocates and frees cells, in line where speed is wanted. runtime/abi.h has the protocol.
#include "codegen/llvm/values/cells.h"

#include "codegen/llvm/base/runtime_calls.h"

const Piece cell_refcount_piece = {.offset = offsetof(MossCell, count), .scalar = SCALAR_REFCOUNT};
const Piece cell_kind_piece = {.offset = offsetof(MossCell, kind), .scalar = SCALAR_KIND};

static const Piece free_list_piece = {.scalar = SCALAR_FREE_LIST};
static const Piece free_mark_piece = {.scalar = SCALAR_I64};
static const Piece countdown_piece = {.offset = offsetof(MossPage, countdown),
                                      .scalar = SCALAR_I32};

LLVMValueRef cell_kind_constant(const Emitter *emitter, uint32_t kind) {
    return LLVMConstInt(emitter_scalar_type(emitter, SCALAR_KIND), (uint16_t)kind, false);
}

static bool inlines_heap(const Emitter *emitter) {
    return emitter_favors_speed(emitter) && !emitter->options.debug_heap;
}

static bool uses_free_list(const Emitter *emitter, uint64_t size) {
    return inlines_heap(emitter) && size <= MOSS_SMALL_LIMIT;
}

static Address free_list(Emitter *emitter, uint32_t size) {
    LLVMTypeRef type = LLVMArrayType2(emitter->pointer, MOSS_FREE_LIST_COUNT);
    Address lists = address_of(runtime_variable(emitter, "moss_rt_heap", type));
    uint64_t index = moss_size_class(size) / MOSS_HEAP_GRAIN;
    return address_offset(emitter, lists, index * emitter->machine->pointer_size);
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
    piece_store(emitter, cell, cell_kind_piece, cell_kind_constant(emitter, kind));
    return cell;
}

// The page's address is made from a number, since it lies outside the cell.
static void free_in_page(Emitter *emitter, LLVMValueRef cell) {
    LLVMBuilderRef builder = emitter->builder;
    LLVMBasicBlockRef done = emit_block(emitter, "freed");
    LLVMBasicBlockRef due = emit_rare_block(emitter, "free.slow");
    piece_store(emitter, address_aliased(cell), free_mark_piece, emit_i64(emitter, MOSS_FREE_MARK));
    LLVMValueRef start = LLVMBuildAnd(builder, LLVMBuildPtrToInt(builder, cell, emitter->size, ""),
                                      LLVMConstNot(emit_size(emitter, MOSS_PAGE_SIZE - 1)), "");
    Address page = address_aliased(LLVMBuildIntToPtr(builder, start, emitter->pointer, "page"));
    LLVMValueRef left = LLVMBuildSub(builder, piece_load(emitter, page, countdown_piece),
                                     emit_i32(emitter, 1), "countdown");
    piece_store(emitter, page, countdown_piece, left);
    emit_likely_guard(emitter, LLVMBuildIsNotNull(builder, left, ""), "free.fast", due);
    LLVMBuildBr(builder, done);

    emit_enter(emitter, due);
    runtime_call(emitter, RUNTIME_PAGE_ADVANCE, ARGUMENTS(page.pointer));
    emit_fall_into(emitter, done);
}

void cell_free(Emitter *emitter, LLVMValueRef cell, uint32_t size) {
    if (uses_free_list(emitter, size)) {
        free_in_page(emitter, cell);
    } else {
        runtime_call(emitter, RUNTIME_FREE, ARGUMENTS(cell, emit_size(emitter, size)));
    }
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

static uint64_t buffer_header_size(const Emitter *emitter) {
    return CELL_SIZE + (2 * (uint64_t)emitter->machine->pointer_size);
}

LLVMValueRef buffer_items(Emitter *emitter, LLVMValueRef buffer) {
    return emit_offset(emitter, buffer, buffer_header_size(emitter));
}

static LLVMValueRef buffer_size(Emitter *emitter, LLVMValueRef buffer) {
    LLVMBuilderRef builder = emitter->builder;
    LLVMValueRef limit = piece_load(emitter, address_of(buffer), buffer_limit_piece(emitter));
    return LLVMBuildSub(builder, LLVMBuildPtrToInt(builder, limit, emitter->size, ""),
                        LLVMBuildPtrToInt(builder, buffer, emitter->size, ""), "size");
}

bool buffer_is_made_in_line(const Emitter *emitter, uint64_t capacity) {
    return uses_free_list(emitter, buffer_header_size(emitter) + capacity);
}

LLVMValueRef buffer_new(Emitter *emitter, uint32_t capacity, uint32_t used) {
    uint32_t size = (uint32_t)moss_size_class(buffer_header_size(emitter) + capacity);
    Address buffer = cell_new(emitter, size, 0);
    piece_store(emitter, buffer, buffer_end_piece(),
                emit_offset(emitter, buffer.pointer, buffer_header_size(emitter) + used));
    piece_store(emitter, buffer, buffer_limit_piece(emitter),
                emit_offset(emitter, buffer.pointer, size));
    return buffer.pointer;
}

void buffer_free(Emitter *emitter, LLVMValueRef buffer) {
    LLVMValueRef size = buffer_size(emitter, buffer);
    if (!inlines_heap(emitter)) {
        runtime_call(emitter, RUNTIME_FREE, ARGUMENTS(buffer, size));
        return;
    }
    LLVMBasicBlockRef done = emit_block(emitter, "buffer.freed");
    LLVMBasicBlockRef large = emit_rare_block(emitter, "free.large");
    LLVMValueRef is_small =
        emit_compare(emitter, LLVMIntULE, size, emit_size(emitter, MOSS_SMALL_LIMIT));
    emit_likely_guard(emitter, is_small, "free.small", large);
    free_in_page(emitter, buffer);
    LLVMBuildBr(emitter->builder, done);

    emit_enter(emitter, large);
    runtime_call(emitter, RUNTIME_FREE, ARGUMENTS(buffer, size));
    emit_fall_into(emitter, done);
}
