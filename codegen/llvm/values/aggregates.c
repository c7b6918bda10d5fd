// Builds tuples and records, and copies a shared box before it is changed.
#include "codegen/llvm/values/aggregates.h"

#include "codegen/llvm/base/lazy_function.h"
#include "codegen/llvm/values/cells.h"
#include "codegen/llvm/values/refcount.h"
#include "codegen/llvm/values/unions.h"

void fields_fill(Emitter *emitter, const Fields *fields, Address base, const Value *values) {
    for (uint32_t i = 0; i < fields->count; i++) {
        if (values[i].layout->size == 0) continue;
        value_store(emitter, values[i], address_offset(emitter, base, fields->items[i].offset));
    }
}

void aggregate_build(Emitter *emitter, const Layout *layout, Address result, const Value *values) {
    const Fields *fields = layout_fields(&emitter->layouts, layout->type);
    if (layout->shape != SHAPE_BOX) {
        fields_fill(emitter, fields, result, values);
        return;
    }
    Address box = cell_new(emitter, fields->size, layout->kind);
    fields_fill(emitter, fields, box, values);
    value_store(emitter, value_of_scalar(layout, box.pointer), result);
}

// Takes a box that is shared or constant, releases it, and returns a copy.
static void define_copy_box(Emitter *emitter, FunctionKey key) {
    const Fields *fields = layout_fields(&emitter->layouts, key.layout->type);
    LLVMValueRef original = emit_parameter(emitter, 0);
    Address copy = cell_new(emitter, fields->size, key.layout->kind);
    LLVMBuildMemCpy(emitter->builder, copy.pointer, fields->alignment, original, fields->alignment,
                    emit_size(emitter, fields->size));
    piece_store(emitter, copy, cell_refcount_piece, emit_i32(emitter, 1));
    refcount_change_fields(emitter, fields, address_of(original), NULL);
    Value held = value_of_scalar(key.layout, original);
    refcount_release(emitter, key.layout, temporary_copy(emitter, held, SLOT_PRIVATE));
    LLVMBuildRet(emitter->builder, copy.pointer);
}

static const LazyKind copy_box = {"copy", define_copy_box, INLINE_NEVER, "pp", NULL};

// Takes the address of a box.
static void define_unshare_box(Emitter *emitter, FunctionKey key) {
    Address address = address_of(emit_parameter(emitter, 0));
    LLVMValueRef box = value_load(emitter, key.layout, address).pieces[0];
    LLVMBasicBlockRef shared = emit_rare_block(emitter, "shared");
    emit_likely_guard(emitter, cell_is_unique(emitter, box), "unique", shared);
    LLVMBuildRet(emitter->builder, box);

    emit_enter(emitter, shared);
    LLVMValueRef copy = lazy_function_call(emitter, &copy_box, key.layout, ARGUMENTS(box));
    value_store(emitter, value_of_scalar(key.layout, copy), address);
    LLVMBuildRet(emitter->builder, copy);
}

static const LazyKind unshare_box = {"unshare", define_unshare_box, INLINE_ALWAYS, "pp", NULL};

LLVMValueRef box_unshare(Emitter *emitter, const Layout *layout, Address address) {
    return lazy_function_call(emitter, &unshare_box, layout, ARGUMENTS(address.pointer));
}

// Prefetching an address that is not mapped is slow, so an immediate is replaced by the box itself.
void box_prefetch_children(Emitter *emitter, const Fields *fields, LLVMValueRef box,
                           uint32_t skipped) {
    enum { CHILD_LIMIT = 4, FOR_READING = 0, KEEP_IN_ALL_CACHES = 3, DATA_CACHE = 1 };
    uint32_t count = 0;
    for (uint32_t i = 0; i < fields->count && emitter_favors_speed(emitter); i++) {
        Field field = fields->items[i];
        if (i == skipped || field.layout->shape != SHAPE_WORD || ++count > CHILD_LIMIT) continue;
        Address address = address_offset(emitter, address_of(box), field.offset);
        LLVMValueRef word = value_load(emitter, field.layout, address).pieces[0];
        word = emit_select(emitter, union_word_is_box(emitter, field.layout, word), word, box);
        emit_intrinsic(emitter, "llvm.prefetch",
                       ARGUMENTS(word, emit_i32(emitter, FOR_READING),
                                 emit_i32(emitter, KEEP_IN_ALL_CACHES),
                                 emit_i32(emitter, DATA_CACHE)));
    }
}
