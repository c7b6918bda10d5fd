// Takes boxes apart, and builds others in their memory.
#include "codegen/llvm/values/spares.h"

#include "codegen/llvm/values/aggregates.h"
#include "codegen/llvm/values/cells.h"
#include "codegen/llvm/values/refcount.h"
#include "codegen/llvm/values/unions.h"

static LLVMValueRef load_box(Emitter *emitter, Dismantling dismantling) {
    Address payload = union_payload(dismantling.layout, dismantling.address);
    return value_load(emitter, dismantling.box, payload).pieces[0];
}

// A word can be asked what it holds only once it is known not to be the hole that a move left.
static void require_box(Emitter *emitter, Dismantling dismantling, LLVMBasicBlockRef done) {
    LLVMBasicBlockRef other = emit_rare_block(emitter, "dismantle.other");
    emit_guard(emitter, LLVMBuildIsNotNull(emitter->builder, load_box(emitter, dismantling), ""),
               "dismantle.filled", other);
    if (dismantling.layout != dismantling.box) {
        LLVMValueRef holds =
            union_holds(emitter, dismantling.layout, dismantling.address, dismantling.box->type);
        emit_guard(emitter, holds, "dismantle.box", other);
    }
    LLVMBasicBlockRef boxed = emit_current_block(emitter);
    emit_enter(emitter, other);
    refcount_release(emitter, dismantling.layout, dismantling.address);
    LLVMBuildBr(emitter->builder, done);
    emit_enter(emitter, boxed);
}

static void change_fields(Emitter *emitter, const Layout *box, LLVMValueRef cell, uint64_t chosen,
                          void (*change)(Emitter *, const Layout *, Address)) {
    const Fields *fields = layout_fields(&emitter->layouts, box->type);
    for (uint32_t i = 0; i < fields->count; i++) {
        Field field = fields->items[i];
        if (!(chosen >> i & 1) || field.layout->cell_count == 0) continue;
        change(emitter, field.layout, address_offset(emitter, address_of(cell), field.offset));
    }
}

void box_dismantle(Emitter *emitter, Dismantling dismantling, Address spare) {
    LLVMBuilderRef builder = emitter->builder;
    LLVMBasicBlockRef done = emit_block(emitter, "dismantled");
    LLVMBasicBlockRef shared = emit_block(emitter, "dismantle.shared");
    value_store(emitter, value_of_pointer(emitter, emit_null(emitter)), spare);
    if (dismantling.moved_fields == 0) require_box(emitter, dismantling, done);
    LLVMValueRef cell = load_box(emitter, dismantling);
    LLVMValueRef count = cell_refcount(emitter, cell);
    LLVMValueRef one = emit_i32(emitter, 1);
    emit_guard(emitter, emit_compare(emitter, LLVMIntEQ, count, one), "dismantle.unique", shared);
    change_fields(emitter, dismantling.box, cell, ~dismantling.moved_fields, refcount_release);
    value_store(emitter, value_of_pointer(emitter, cell), spare);
    LLVMBuildBr(builder, done);

    emit_enter(emitter, shared);
    change_fields(emitter, dismantling.box, cell, dismantling.moved_fields, refcount_retain);
    emit_guard(emitter, emit_compare(emitter, LLVMIntSGT, count, one), "dismantle.counted", done);
    piece_store(emitter, address_of(cell), cell_refcount_piece,
                LLVMBuildSub(builder, count, one, ""));
    emit_fall_into(emitter, done);
}

// A spare's count is still one, but it may have been another kind of box.
void box_build_in_spare(Emitter *emitter, const Layout *box, Address result, const Value *values) {
    const Fields *fields = layout_fields(&emitter->layouts, box->type);
    LLVMValueRef spare = values[fields->count].pieces[0];
    LLVMBasicBlockRef ready = emit_block(emitter, "reuse.ready");
    LLVMBasicBlockRef fresh = emit_block(emitter, "reuse.fresh");
    emit_guard(emitter, LLVMBuildIsNotNull(emitter->builder, spare, ""), "reuse.spare", fresh);
    piece_store(emitter, address_aliased(spare), cell_kind_piece,
                cell_kind_constant(emitter, box->kind));
    LLVMBasicBlockRef reused = emit_current_block(emitter);
    LLVMBuildBr(emitter->builder, ready);

    emit_enter(emitter, fresh);
    LLVMValueRef allocated = cell_new(emitter, fields->size, box->kind).pointer;
    LLVMValueRef cell = emit_join(emitter, ready, allocated, reused, spare);
    fields_fill(emitter, fields, address_aliased(cell), values);
    value_store(emitter, value_of_scalar(box, cell), result);
}

void box_free_spare(Emitter *emitter, const Layout *box, LLVMValueRef spare) {
    LLVMBasicBlockRef done = emit_block(emitter, "spare.freed");
    emit_guard(emitter, LLVMBuildIsNotNull(emitter->builder, spare, ""), "spare.free", done);
    cell_free(emitter, spare, layout_fields(&emitter->layouts, box->type)->size);
    emit_fall_into(emitter, done);
}
