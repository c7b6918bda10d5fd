// Builds, grows, unshares and slices lists. The runtime is only ever shown copies of a list's
// three words, so that the optimiser can keep the list itself in registers.
#include "codegen/lists.h"

#include "codegen/casts.h"
#include "codegen/cells.h"
#include "codegen/counts.h"
#include "codegen/routine.h"
#include "codegen/runtime_calls.h"

const Layout *list_item(Emitter *emitter, const Layout *list) {
    return emitter_layout(emitter, type_item(emitter->program->types, list->type));
}

LLVMValueRef list_length(Emitter *emitter, const Layout *list, Address address) {
    return piece_load(emitter, address, list->pieces[LIST_LENGTH]);
}

static LLVMValueRef skip_items(Emitter *emitter, const Layout *list, LLVMValueRef items,
                               LLVMValueRef count) {
    const Layout *item = list_item(emitter, list);
    LLVMTypeRef type = item->piece_count == 1 ? emitter_scalar_type(emitter, item->pieces[0].scalar)
                                              : LLVMArrayType2(emitter->i8, layout_stride(item));
    return LLVMBuildInBoundsGEP2(emitter->builder, type, items, &count, 1, "");
}

Address list_item_address(Emitter *emitter, const Layout *list, Address address,
                          LLVMValueRef index) {
    LLVMValueRef items = piece_load(emitter, address, list->pieces[LIST_ITEMS]);
    return address_of(skip_items(emitter, list, items, index));
}

static void change_range(Emitter *emitter, const Layout *item, LLVMValueRef depth) {
    counts_change_items(emitter, item, emit_parameter(emitter, 0), emit_parameter(emitter, 1),
                        depth);
    LLVMBuildRetVoid(emitter->builder);
}

static void define_retain_items(Emitter *emitter, Subject subject) {
    change_range(emitter, subject.layout, NULL);
}

static void define_release_items(Emitter *emitter, Subject subject) {
    change_range(emitter, subject.layout, emit_i32(emitter, 0));
}

static const RoutineKind retain_items = {"retain_items", define_retain_items, ROUTINE_PLAIN, "vpp",
                                         NULL};
static const RoutineKind release_items = {"release_items", define_release_items, ROUTINE_PLAIN,
                                          "vpp", NULL};

// Gives the MossItemType of a list's items.
static LLVMValueRef item_type(Emitter *emitter, const Layout *list) {
    const Layout *item = list_item(emitter, list);
    LLVMValueRef global = map_get(&emitter->item_types, item);
    if (global) return global;
    LLVMValueRef fields[] = {emit_size(emitter, layout_stride(item)), emit_null(emitter),
                             emit_null(emitter)};
    if (item->cell_count > 0) {
        fields[1] = routine_get(emitter, &retain_items, (Subject){.layout = item});
        fields[2] = routine_get(emitter, &release_items, (Subject){.layout = item});
    }
    LLVMValueRef contents = LLVMConstStructInContext(emitter->llvm, fields, 3, false);
    global = emitter_add_data(emitter, emitter_name_for_type(emitter, "moss.item_type", item->type),
                              contents, emitter->machine->pointer_size);
    map_set(emitter->arena, &emitter->item_types, item, global);
    return global;
}

static Address show_list(Emitter *emitter, const Layout *list, Address address) {
    return scratch_copy(emitter, value_load(emitter, list, address), SCRATCH_SHOWN);
}

// The length is left alone, so that the optimiser knows it to be the same.
static void adopt_buffer(Emitter *emitter, const Layout *list, Address address, Address shown) {
    for (uint32_t i = LIST_ITEMS; i <= LIST_OWNER; i++) {
        piece_store(emitter, address, list->pieces[i], piece_load(emitter, shown, list->pieces[i]));
    }
}

// Goes on only if the list has a buffer that nobody else holds, and gives that buffer.
static LLVMValueRef require_own_buffer(Emitter *emitter, const Layout *list, Address address,
                                       LLVMBasicBlockRef otherwise) {
    LLVMValueRef owner = piece_load(emitter, address, list->pieces[LIST_OWNER]);
    emit_likely_guard(emitter, LLVMBuildIsNotNull(emitter->builder, owner, ""), "owned", otherwise);
    emit_likely_guard(emitter, cell_has_one_holder(emitter, owner), "unique", otherwise);
    return owner;
}

// This and the next two take the address of a list.
static void define_is_unique(Emitter *emitter, Subject subject) {
    LLVMBasicBlockRef shared = emit_rare_block(emitter, "shared");
    require_own_buffer(emitter, subject.layout, address_of(emit_parameter(emitter, 0)), shared);
    LLVMBuildRet(emitter->builder, LLVMConstAllOnes(emitter->i1));
    emit_enter(emitter, shared);
    LLVMBuildRet(emitter->builder, LLVMConstNull(emitter->i1));
}

static void define_unshare(Emitter *emitter, Subject subject) {
    const Layout *list = subject.layout;
    Address address = address_of(emit_parameter(emitter, 0));
    LLVMBasicBlockRef shared = emit_rare_block(emitter, "shared");
    require_own_buffer(emitter, list, address, shared);
    LLVMBuildRetVoid(emitter->builder);

    emit_enter(emitter, shared);
    Address shown = show_list(emitter, list, address);
    runtime_call(emitter, RUNTIME_LIST_UNSHARE, ARGUMENTS(shown.pointer, item_type(emitter, list)));
    adopt_buffer(emitter, list, address, shown);
    LLVMBuildRetVoid(emitter->builder);
}

static LLVMValueRef after_last_item(Emitter *emitter, const Layout *list, Address address) {
    return list_item_address(emitter, list, address, list_length(emitter, list, address)).pointer;
}

static void require_room(Emitter *emitter, const Layout *list, Address address, LLVMValueRef size,
                         LLVMBasicBlockRef otherwise) {
    const Layout *item = list_item(emitter, list);
    Address buffer = address_of(require_own_buffer(emitter, list, address, otherwise));
    LLVMValueRef next = after_last_item(emitter, list, address);
    LLVMValueRef needed = LLVMBuildGEP2(emitter->builder, emitter->i8, next, &size, 1, "");
    LLVMValueRef limit = piece_load(emitter, buffer, buffer_limit_piece(emitter));
    emit_likely_guard(emitter, emit_compare(emitter, LLVMIntULE, needed, limit), "roomy",
                      otherwise);
    if (item->cell_count == 0) return;
    LLVMValueRef end = piece_load(emitter, buffer, buffer_end_piece());
    emit_likely_guard(emitter, emit_compare(emitter, LLVMIntEQ, next, end), "at_end", otherwise);
}

static void set_length(Emitter *emitter, const Layout *list, Address address, LLVMValueRef length) {
    piece_store(emitter, address, list->pieces[LIST_LENGTH], length);
    if (list_item(emitter, list)->cell_count == 0) return;
    Address buffer = address_of(piece_load(emitter, address, list->pieces[LIST_OWNER]));
    piece_store(emitter, buffer, buffer_end_piece(), after_last_item(emitter, list, address));
}

// Makes the list one item longer, and returns the address that the item is to be stored at.
static LLVMValueRef lengthen(Emitter *emitter, const Layout *list, Address address) {
    LLVMValueRef length = list_length(emitter, list, address);
    LLVMValueRef item = list_item_address(emitter, list, address, length).pointer;
    set_length(emitter, list, address,
               LLVMBuildNSWAdd(emitter->builder, length, emit_i64(emitter, 1), ""));
    return item;
}

// The same, after making room.
static void define_extend(Emitter *emitter, Subject subject) {
    const Layout *list = subject.layout;
    Address address = address_of(emit_parameter(emitter, 0));
    LLVMBasicBlockRef ready = emit_block(emitter, "ready");
    LLVMBasicBlockRef grow = emit_rare_block(emitter, "grow");
    require_room(emitter, list, address,
                 emit_size(emitter, layout_stride(list_item(emitter, list))), grow);
    LLVMBuildBr(emitter->builder, ready);

    emit_enter(emitter, grow);
    list_reserve(emitter, list, address, emit_i64(emitter, 1));
    emit_fall_into(emitter, ready);
    LLVMBuildRet(emitter->builder, lengthen(emitter, list, address));
}

static const RoutineKind is_unique = {"is_unique", define_is_unique, ROUTINE_IN_LINE, "cp", NULL};
static const RoutineKind unshare = {"unshare", define_unshare, ROUTINE_IN_LINE, "vp", NULL};
static const RoutineKind extend = {"extend", define_extend, ROUTINE_IN_LINE, "pp", NULL};

LLVMValueRef list_is_unique(Emitter *emitter, const Layout *list, Address address) {
    return routine_call(emitter, &is_unique, list, ARGUMENTS(address.pointer));
}

void list_unshare(Emitter *emitter, const Layout *list, Address address) {
    routine_call(emitter, &unshare, list, ARGUMENTS(address.pointer));
}

void list_push(Emitter *emitter, const Layout *list, Address address, Value item, bool has_room) {
    LLVMValueRef room = has_room ? lengthen(emitter, list, address)
                                 : routine_call(emitter, &extend, list, ARGUMENTS(address.pointer));
    value_store(emitter, item, address_of(room));
}

void list_reserve(Emitter *emitter, const Layout *list, Address address, LLVMValueRef extra) {
    Address shown = show_list(emitter, list, address);
    runtime_call(emitter, RUNTIME_LIST_RESERVE,
                 ARGUMENTS(shown.pointer, extra, item_type(emitter, list)));
    adopt_buffer(emitter, list, address, shown);
}

void list_append(Emitter *emitter, const Layout *list, Address address, Value other) {
    Address shown = show_list(emitter, list, address);
    Address added = scratch_copy(emitter, other, SCRATCH_SHOWN);
    runtime_call(emitter, RUNTIME_LIST_APPEND,
                 ARGUMENTS(shown.pointer, added.pointer, item_type(emitter, list)));
    value_store(emitter, value_load(emitter, list, shown), address);
}

// `other` may be a window on the same buffer, so the copy has to allow for overlap. On a 32-bit
// machine the end of two huge lists could wrap, and pass for room.
void list_append_in_line(Emitter *emitter, const Layout *list, Address address, Value other) {
    const Layout *item = list_item(emitter, list);
    if (item->cell_count > 0 || emitter->size != emitter->i64) {
        list_append(emitter, list, address, other);
        return;
    }
    LLVMBuilderRef builder = emitter->builder;
    LLVMBasicBlockRef done = emit_block(emitter, "append.done");
    LLVMBasicBlockRef grow = emit_rare_block(emitter, "append.grow");
    LLVMValueRef count = other.pieces[LIST_LENGTH];
    LLVMValueRef size = LLVMBuildNUWMul(builder, count, emit_i64(emitter, layout_stride(item)), "");
    require_room(emitter, list, address, size, grow);
    LLVMBuildMemMove(builder, after_last_item(emitter, list, address), 1, other.pieces[LIST_ITEMS],
                     1, size);
    set_length(emitter, list, address,
               LLVMBuildNSWAdd(builder, list_length(emitter, list, address), count, ""));
    LLVMBuildBr(builder, done);

    emit_enter(emitter, grow);
    list_append(emitter, list, address, other);
    emit_fall_into(emitter, done);
}

Value list_build(Emitter *emitter, const Layout *list, const Value *items, uint32_t count) {
    Address shown = scratch_new(emitter, list, SCRATCH_SHOWN);
    LLVMValueRef length = emit_i64(emitter, count);
    runtime_call(emitter, RUNTIME_LIST_NEW,
                 ARGUMENTS(shown.pointer, length, item_type(emitter, list)));
    set_length(emitter, list, shown, length);
    Value built = value_load(emitter, list, shown);
    Address first = address_of(built.pieces[LIST_ITEMS]);
    uint64_t stride = layout_stride(list_item(emitter, list));
    for (uint32_t i = 0; i < count; i++) {
        value_store(emitter, items[i], address_offset(emitter, first, i * stride));
    }
    return built;
}

static uint32_t unsigned_flags(Value low, Value high) {
    return (low.layout->type->kind == TYPE_U64 ? MOSS_FIRST_IS_UNSIGNED : 0) |
           (high.layout->type->kind == TYPE_U64 ? MOSS_SECOND_IS_UNSIGNED : 0);
}

// Seen as unsigned, a negative bound lies past every length. An inclusive high bound of -1 is the
// exception: it ends the empty slice at the start, unless it was a u64 all along.
Value list_slice(Emitter *emitter, Value list, Value low, Value high, bool is_inclusive) {
    LLVMBuilderRef builder = emitter->builder;
    LLVMValueRef length = list.pieces[LIST_LENGTH];
    LLVMValueRef first = cast_to_64_bits(emitter, low);
    LLVMValueRef last = cast_to_64_bits(emitter, high);
    LLVMValueRef end = is_inclusive ? LLVMBuildAdd(builder, last, emit_i64(emitter, 1), "") : last;
    LLVMValueRef ends_inside = is_inclusive && !type_is_signed(high.layout->type)
                                   ? emit_compare(emitter, LLVMIntULT, last, length)
                                   : emit_compare(emitter, LLVMIntULE, end, length);
    LLVMValueRef is_ordered = emit_compare(emitter, LLVMIntULE, first, end);
    runtime_check(emitter, LLVMBuildAnd(builder, is_ordered, ends_inside, ""), RUNTIME_PANIC_SLICE,
                  ARGUMENTS(first, last, emit_i32(emitter, is_inclusive), length,
                            emit_i32(emitter, unsigned_flags(low, high)),
                            runtime_site(emitter, emitter->frame.span)));
    list.pieces[LIST_ITEMS] = skip_items(emitter, list.layout, list.pieces[LIST_ITEMS], first);
    list.pieces[LIST_LENGTH] = LLVMBuildNUWSub(builder, end, first, "");
    return list;
}

void list_trim(Emitter *emitter, Value list, Value slice) {
    if (list_item(emitter, list.layout)->cell_count == 0) return;
    Address whole = scratch_copy(emitter, list, SCRATCH_SHOWN);
    Address kept = scratch_copy(emitter, slice, SCRATCH_SHOWN);
    runtime_call(emitter, RUNTIME_LIST_TRIM,
                 ARGUMENTS(whole.pointer, kept.pointer, item_type(emitter, list.layout)));
}
