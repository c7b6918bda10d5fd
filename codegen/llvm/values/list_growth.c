// Grows lists in line while they are unique and have room, and leaves the rest to the runtime.
#include "codegen/llvm/values/list_growth.h"

#include "codegen/llvm/base/lazy_function.h"
#include "codegen/llvm/base/runtime_calls.h"
#include "codegen/llvm/values/cells.h"
#include "codegen/llvm/values/lists.h"
#include "codegen/llvm/values/strings.h"

// Comparing counts, not addresses, is right for any `count`, however large.
static void require_room(Emitter *emitter, const Layout *list, Address address, LLVMValueRef count,
                         LLVMBasicBlockRef otherwise) {
    LLVMBuilderRef builder = emitter->builder;
    const Layout *item = list_item(emitter, list);
    Address buffer = address_of(list_require_own_buffer(emitter, list, address, otherwise));
    LLVMValueRef next = list_end(emitter, list, address);
    LLVMValueRef limit = piece_load(emitter, buffer, buffer_limit_piece(emitter));
    LLVMValueRef bytes = LLVMBuildSub(builder, LLVMBuildPtrToInt(builder, limit, emitter->i64, ""),
                                      LLVMBuildPtrToInt(builder, next, emitter->i64, ""), "");
    LLVMValueRef room =
        LLVMBuildUDiv(builder, bytes, emit_i64(emitter, layout_stride(item)), "room");
    emit_likely_guard(emitter, emit_compare(emitter, LLVMIntULE, count, room), "roomy", otherwise);
    if (item->cell_count == 0) return;
    LLVMValueRef end = piece_load(emitter, buffer, buffer_end_piece());
    emit_likely_guard(emitter, emit_compare(emitter, LLVMIntEQ, next, end), "at_end", otherwise);
}

// Most lists get their first buffer this way. LLVM can usually tell whether one is empty and has no
// owner, and then keeps only one of the two calls. Goes on only if it is not.
static void start_if_empty(Emitter *emitter, const Layout *list, Address address,
                           LLVMValueRef count) {
    LLVMBuilderRef builder = emitter->builder;
    Value value = value_load(emitter, list, address);
    LLVMBasicBlockRef other = emit_rare_block(emitter, "grow.existing");
    LLVMValueRef is_empty =
        LLVMBuildAnd(builder, LLVMBuildIsNull(builder, value.pieces[LIST_OWNER], ""),
                     LLVMBuildIsNull(builder, value.pieces[LIST_LENGTH], ""), "");
    emit_guard(emitter, is_empty, "grow.first", other);
    LLVMValueRef stride = emit_size(emitter, layout_stride(list_item(emitter, list)));
    LLVMValueRef buffer = runtime_call(emitter, RUNTIME_BUFFER_NEW, ARGUMENTS(count, stride));
    LLVMAddCallSiteAttribute(buffer, LLVMAttributeReturnIndex,
                             emitter_attribute(emitter, "nonnull", 0));
    piece_store(emitter, address, list->pieces[LIST_OWNER], buffer);
    piece_store(emitter, address, list->pieces[LIST_ITEMS], buffer_items(emitter, buffer));
    LLVMBuildRetVoid(builder);
    emit_enter(emitter, other);
}

// Takes the address of a list, and a count.
static void finish_reserve(Emitter *emitter, FunctionKey key, bool may_be_new) {
    Address address = address_of(emit_parameter(emitter, 0));
    LLVMValueRef count = emit_parameter(emitter, 1);
    LLVMBasicBlockRef grow = emit_rare_block(emitter, "grow");
    require_room(emitter, key.layout, address, count, grow);
    LLVMBuildRetVoid(emitter->builder);

    emit_enter(emitter, grow);
    if (may_be_new && emitter_favors_speed(emitter))
        start_if_empty(emitter, key.layout, address, count);
    Address spilled = list_spill(emitter, key.layout, address);
    runtime_call(emitter, RUNTIME_LIST_RESERVE,
                 ARGUMENTS(spilled.pointer, count, list_item_type(emitter, key.layout)));
    list_adopt_buffer(emitter, key.layout, address, spilled);
    LLVMBuildRetVoid(emitter->builder);
}

static void define_reserve(Emitter *emitter, FunctionKey key) {
    finish_reserve(emitter, key, true);
}

// Pushes are far more common than reservations, so they keep to one call.
static void define_make_room(Emitter *emitter, FunctionKey key) {
    finish_reserve(emitter, key, false);
}

static const LazyKind make_room = {"make_room", define_make_room, INLINE_ALWAYS, "vpl", NULL};
static const LazyKind reserve = {"reserve", define_reserve, INLINE_ALWAYS, "vpl", NULL};

void list_reserve(Emitter *emitter, const Layout *list, Address address, LLVMValueRef extra) {
    lazy_function_call(emitter, &reserve, list, ARGUMENTS(address.pointer, extra));
}

// Makes the list longer, and returns the address that the new items are to be stored at.
static LLVMValueRef lengthen(Emitter *emitter, const Layout *list, Address address,
                             LLVMValueRef count) {
    LLVMValueRef length = list_length(emitter, list, address);
    LLVMValueRef first = list_item_address(emitter, list, address, length).pointer;
    list_set_length(emitter, list, address, LLVMBuildNSWAdd(emitter->builder, length, count, ""));
    return first;
}

// As `lengthen`, after making room.
static void define_extend(Emitter *emitter, FunctionKey key) {
    Address address = address_of(emit_parameter(emitter, 0));
    LLVMValueRef count = emit_parameter(emitter, 1);
    lazy_function_call(emitter, &make_room, key.layout, ARGUMENTS(address.pointer, count));
    LLVMBuildRet(emitter->builder, lengthen(emitter, key.layout, address, count));
}

static const LazyKind extend = {"extend", define_extend, INLINE_ALWAYS, "ppl", NULL};

void list_push(Emitter *emitter, const Layout *list, Address address, const Value *items,
               uint32_t count, bool has_room) {
    LLVMValueRef added = emit_i64(emitter, count);
    Address first = address_of(
        has_room ? lengthen(emitter, list, address, added)
                 : lazy_function_call(emitter, &extend, list, ARGUMENTS(address.pointer, added)));
    uint64_t stride = layout_stride(list_item(emitter, list));
    for (uint32_t i = 0; i < count; i++) {
        value_store(emitter, items[i], address_offset(emitter, first, i * stride));
    }
}

static void append_by_call(Emitter *emitter, const Layout *list, Address address,
                           Appending appending) {
    Address spilled = list_spill(emitter, list, address);
    Address added = temporary_copy(emitter, appending.added, SLOT_ESCAPING);
    runtime_call(emitter, appending.dying.pointer ? RUNTIME_LIST_APPEND_LAST : RUNTIME_LIST_APPEND,
                 ARGUMENTS(spilled.pointer, added.pointer, list_item_type(emitter, list)));
    value_store(emitter, value_load(emitter, list, spilled), address);
    if (appending.dying.pointer)
        piece_store(emitter, appending.dying, list->pieces[LIST_OWNER], emit_null(emitter));
}

static void append_into_room(Emitter *emitter, const Layout *list, Address address, Value added) {
    LLVMValueRef count = added.pieces[LIST_LENGTH];
    LLVMValueRef stride = emit_i64(emitter, layout_stride(list_item(emitter, list)));
    bytes_move(emitter, lengthen(emitter, list, address, count), added.pieces[LIST_ITEMS],
               LLVMBuildNUWMul(emitter->builder, count, stride, ""));
}

// Format strings append to temporaries many times, and inlining each would slow LLVM.
static bool appends_in_line(const Emitter *emitter, const Layout *item, Appending appending) {
    return (appending.is_to_variable || appending.has_room) && emitter_favors_speed(emitter) &&
           item->cell_count == 0;
}

void list_append(Emitter *emitter, const Layout *list, Address address, Appending appending) {
    if (!appends_in_line(emitter, list_item(emitter, list), appending)) {
        append_by_call(emitter, list, address, appending);
        return;
    }
    if (appending.has_room) {
        append_into_room(emitter, list, address, appending.added);
        return;
    }
    LLVMBasicBlockRef done = emit_block(emitter, "append.done");
    LLVMBasicBlockRef grow = emit_rare_block(emitter, "append.grow");
    require_room(emitter, list, address, appending.added.pieces[LIST_LENGTH], grow);
    append_into_room(emitter, list, address, appending.added);
    LLVMBuildBr(emitter->builder, done);

    emit_enter(emitter, grow);
    append_by_call(emitter, list, address, appending);
    emit_fall_into(emitter, done);
}
