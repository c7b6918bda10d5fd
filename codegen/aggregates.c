// Builds tuples and records, and copies a shared box before it is changed.
#include "codegen/aggregates.h"

#include "codegen/cells.h"
#include "codegen/counts.h"
#include "codegen/routine.h"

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

// Takes a box that is shared or constant, lets go of it, and returns a copy.
static void define_copy_box(Emitter *emitter, Subject subject) {
    const Fields *fields = layout_fields(&emitter->layouts, subject.layout->type);
    LLVMValueRef original = emit_parameter(emitter, 0);
    Address copy = cell_new(emitter, fields->size, subject.layout->kind);
    LLVMValueRef to = emit_offset(emitter, copy.pointer, CELL_SIZE);
    LLVMValueRef from = emit_offset(emitter, original, CELL_SIZE);
    LLVMBuildMemCpy(emitter->builder, to, fields->alignment, from, fields->alignment,
                    emit_size(emitter, fields->size - CELL_SIZE));
    counts_change_fields(emitter, fields, address_of(original), NULL);
    Value held = value_of_scalar(subject.layout, original);
    counts_release(emitter, subject.layout, scratch_copy(emitter, held, SCRATCH_PRIVATE));
    LLVMBuildRet(emitter->builder, copy.pointer);
}

static const RoutineKind copy_box = {"copy", define_copy_box, ROUTINE_APART, "pp", NULL};

// Takes the address of a box.
static void define_unshare_box(Emitter *emitter, Subject subject) {
    Address address = address_of(emit_parameter(emitter, 0));
    LLVMValueRef box = value_load(emitter, subject.layout, address).pieces[0];
    LLVMBasicBlockRef shared = emit_rare_block(emitter, "shared");
    emit_likely_guard(emitter, cell_has_one_holder(emitter, box), "unique", shared);
    LLVMBuildRet(emitter->builder, box);

    emit_enter(emitter, shared);
    LLVMValueRef copy = routine_call(emitter, &copy_box, subject.layout, ARGUMENTS(box));
    value_store(emitter, value_of_scalar(subject.layout, copy), address);
    LLVMBuildRet(emitter->builder, copy);
}

static const RoutineKind unshare_box = {"unshare", define_unshare_box, ROUTINE_IN_LINE, "pp", NULL};

LLVMValueRef box_unshare(Emitter *emitter, const Layout *layout, Address address) {
    return routine_call(emitter, &unshare_box, layout, ARGUMENTS(address.pointer));
}
