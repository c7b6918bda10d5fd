// Walks from a local through fields, items and payloads.
#include "codegen/llvm/instructions/places.h"

#include "codegen/llvm/base/runtime_calls.h"
#include "codegen/llvm/instructions/casts.h"
#include "codegen/llvm/instructions/locals.h"
#include "codegen/llvm/values/aggregates.h"
#include "codegen/llvm/values/arrays.h"
#include "codegen/llvm/values/cells.h"
#include "codegen/llvm/values/lists.h"
#include "codegen/llvm/values/refcount.h"
#include "codegen/llvm/values/unions.h"

static void note_unshared(Emitter *emitter, Place *place, LLVMValueRef condition) {
    place->is_unshared = place->is_unshared
                             ? LLVMBuildAnd(emitter->builder, place->is_unshared, condition, "")
                             : condition;
}

static Address open_box(Emitter *emitter, Place *place, PlaceAccess access) {
    if (access == PLACE_WRITE) {
        return address_of(box_unshare(emitter, place->layout, place->address));
    }
    LLVMValueRef box = value_load(emitter, place->layout, place->address).pieces[0];
    if (access == PLACE_MOVE_OUT) note_unshared(emitter, place, cell_is_unique(emitter, box));
    return address_of(box);
}

static Address enter_field(Emitter *emitter, Place *place, uint32_t field, PlaceAccess access) {
    const Fields *fields = layout_fields(&emitter->layouts, place->layout->type);
    bool is_boxed = place->layout->shape == SHAPE_BOX;
    Address base = is_boxed ? open_box(emitter, place, access) : place->address;
    if (is_boxed) place->last_box = (BoxStep){fields, base.pointer, field};
    return address_offset(emitter, base, fields->items[field].offset);
}

LLVMValueRef place_length(Emitter *emitter, const Place *list) {
    if (list->layout->shape == SHAPE_ARRAY) return array_length(emitter, list->layout);
    return list_length(emitter, list->layout, list->address);
}

static bool is_known_in_bounds(const Place *list, const IrStep *step) {
    const Constant *index = step->index.constant;
    return step->is_in_bounds || (index && list->layout->shape == SHAPE_ARRAY &&
                                  index->bits < (uint64_t)list->layout->type->length);
}

// Seen as unsigned, a negative index lies past every length.
static LLVMValueRef checked_index(Emitter *emitter, const Place *list, const IrStep *step) {
    Value written = operand_value(emitter, step->index);
    LLVMValueRef index = cast_to_64_bits(emitter, written);
    if (is_known_in_bounds(list, step)) return index;
    LLVMValueRef length = place_length(emitter, list);
    uint32_t flags = written.layout->type->kind == TYPE_U64 ? MOSS_FIRST_IS_UNSIGNED : 0;
    LLVMValueRef site = runtime_site(emitter, step->span.source ? step->span : emitter->frame.span);
    runtime_check(emitter, emit_compare(emitter, LLVMIntULT, index, length), RUNTIME_PANIC_INDEX,
                  ARGUMENTS(index, length, emit_i32(emitter, flags), site));
    return index;
}

static Address enter_item(Emitter *emitter, Place *place, const IrStep *step, PlaceAccess access) {
    LLVMValueRef index = checked_index(emitter, place, step);
    if (place->layout->shape == SHAPE_ARRAY) {
        return array_item_address(emitter, place->layout, place->address, index);
    }
    if (access == PLACE_WRITE && !step->is_unshared) {
        list_unshare(emitter, place->layout, place->address);
    }
    if (access == PLACE_MOVE_OUT && !step->is_unshared) {
        note_unshared(emitter, place, list_is_unique(emitter, place->layout, place->address));
    }
    return list_item_address(emitter, place->layout, place->address, index);
}

static Address enter(Emitter *emitter, Place *place, const IrStep *step, PlaceAccess access) {
    if (step->kind == IR_STEP_FIELD) return enter_field(emitter, place, step->field, access);
    if (step->kind == IR_STEP_ITEM) return enter_item(emitter, place, step, access);
    return union_payload(place->layout, place->address);
}

static const char *step_name(const Place *place, const IrStep *step) {
    const Type *whole = place->layout->type;
    if (step->kind == IR_STEP_ITEM) return "item";
    if (step->kind == IR_STEP_PAYLOAD) return step->type->name ? step->type->name : "payload";
    return step->field < whole->field_names.count ? whole->field_names.items[step->field] : "field";
}

// An address is named for only its last two steps, so that names stay short.
Place place_find(Emitter *emitter, const IrPlace *place, PlaceAccess access) {
    Place found = {.layout = local_layout(emitter, place->root),
                   .address = local_address(emitter, place->root)};
    const char *previous = found.address.name;
    for (uint32_t i = 0; i < place->step_count; i++) {
        const char *name = step_name(&found, &place->steps[i]);
        found.address = enter(emitter, &found, &place->steps[i], access);
        found.address.name = previous ? emitter_name(emitter, "%s.%s", previous, name) : name;
        previous = name;
        found.layout = emitter_layout(emitter, place->steps[i].type);
    }
    return found;
}

void place_move_out(Emitter *emitter, const IrPlace *place, IrLocalId result) {
    Place source = place_find(emitter, place, PLACE_MOVE_OUT);
    local_set(emitter, result, value_load(emitter, source.layout, source.address));
    if (source.layout->cell_count == 0) return;
    if (!source.is_unshared) {
        value_clear(emitter, source.layout, source.address);
        return;
    }
    LLVMBasicBlockRef done = emit_block(emitter, "take.done");
    LLVMBasicBlockRef shared = emit_block(emitter, "take.shared");
    emit_guard(emitter, source.is_unshared, "take.move", shared);
    value_clear(emitter, source.layout, source.address);
    LLVMBuildBr(emitter->builder, done);

    // The rest of a shared box is likely to be retained too, once this part has been dealt with.
    emit_enter(emitter, shared);
    BoxStep step = source.last_box;
    if (step.box) box_prefetch_children(emitter, step.fields, step.box, step.field);
    refcount_retain(emitter, source.layout, local_address(emitter, result));
    emit_fall_into(emitter, done);
}

void place_replace(Emitter *emitter, const IrPlace *place, Value value) {
    Place target = place_find(emitter, place, PLACE_WRITE);
    if (target.layout->cell_count == 0) {
        value_store(emitter, value, target.address);
        return;
    }
    Address old =
        temporary_copy(emitter, value_load(emitter, target.layout, target.address), SLOT_PRIVATE);
    value_store(emitter, value, target.address);
    refcount_release(emitter, target.layout, old);
}
