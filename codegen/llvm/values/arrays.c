// Builds and indexes arrays, and converts them to and from lists.
#include "codegen/llvm/values/arrays.h"

#include "codegen/llvm/base/runtime_calls.h"
#include "codegen/llvm/values/constants.h"
#include "codegen/llvm/values/list_growth.h"
#include "codegen/llvm/values/lists.h"
#include "codegen/llvm/values/refcount.h"

#include <string.h>

LLVMValueRef array_length(Emitter *emitter, const Layout *array) {
    return emit_i64(emitter, (uint64_t)array->type->length);
}

Address array_item_address(Emitter *emitter, const Layout *array, Address address,
                           LLVMValueRef index) {
    LLVMTypeRef item = LLVMArrayType2(emitter->i8, list_item(emitter, array)->size);
    address.pointer = LLVMBuildInBoundsGEP2(emitter->builder, item, address.pointer, &index, 1, "");
    return address;
}

void array_build(Emitter *emitter, const Layout *array, Address result, const Value *items) {
    for (uint64_t i = 0; i < (uint64_t)array->type->length; i++) {
        value_store(emitter, items[i], address_offset(emitter, result, i * items[i].layout->size));
    }
}

Value array_view(Emitter *emitter, const Layout *array, Address address) {
    Type *list = type_list(emitter->program->types, array->type->item, UNSIZED);
    return (Value){emitter_layout(emitter, list),
                   .pieces = {address.pointer, emit_null(emitter), array_length(emitter, array)}};
}

// Reserving gives a list that has no owner a buffer, and retains the items that it copies there.
Value array_to_list(Emitter *emitter, const Layout *array, Address address, uint64_t extra) {
    Address items = address;
    if (!array->is_large) {
        items = temporary_copy(emitter, value_load(emitter, array, address), SLOT_ESCAPING);
    }
    Value view = array_view(emitter, array, items);
    Address list = temporary_copy(emitter, view, SLOT_PRIVATE);
    list_reserve(emitter, view.layout, list, emit_i64(emitter, extra));
    return value_load(emitter, view.layout, list);
}

static void require_length(Emitter *emitter, const Layout *array, LLVMValueRef length) {
    const char *text = ir_changed_length_message(emitter->arena, array->type);
    Constant *message = constant_string(emitter->arena, emitter->program->types->simple[TYPE_STR],
                                        text, strlen(text));
    runtime_check(emitter, emit_compare(emitter, LLVMIntEQ, length, array_length(emitter, array)),
                  RUNTIME_PANIC,
                  ARGUMENTS(constant_address(emitter, message).pointer,
                            runtime_site(emitter, emitter->frame.span)));
}

void array_from_list(Emitter *emitter, const Layout *array, Address result, Value list) {
    require_length(emitter, array, list.pieces[LIST_LENGTH]);
    value_store(emitter, value_load(emitter, array, address_of(list.pieces[LIST_ITEMS])), result);
    refcount_retain(emitter, array, result);
}
