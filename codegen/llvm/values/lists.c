// Builds, unshares and slices lists. The runtime is only ever given copies of a list's three
// words, so that the optimiser can keep the list itself in registers.
#include "codegen/llvm/values/lists.h"

#include "codegen/llvm/base/lazy_function.h"
#include "codegen/llvm/base/runtime_calls.h"
#include "codegen/llvm/instructions/casts.h"
#include "codegen/llvm/values/cells.h"
#include "codegen/llvm/values/refcount.h"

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
    refcount_change_items(emitter, item, emit_parameter(emitter, 0), emit_parameter(emitter, 1),
                          depth);
    LLVMBuildRetVoid(emitter->builder);
}

static void define_retain_items(Emitter *emitter, FunctionKey key) {
    change_range(emitter, key.layout, NULL);
}

static void define_release_items(Emitter *emitter, FunctionKey key) {
    change_range(emitter, key.layout, emit_i32(emitter, 0));
}

static const LazyKind retain_items = {"retain_items", define_retain_items, INLINE_AUTO, "vpp",
                                      NULL};
static const LazyKind release_items = {"release_items", define_release_items, INLINE_AUTO, "vpp",
                                       NULL};

// Gives the MossItemType of a list's items.
LLVMValueRef list_item_type(Emitter *emitter, const Layout *list) {
    const Layout *item = list_item(emitter, list);
    LLVMValueRef global = map_get(&emitter->item_types, item);
    if (global) return global;
    LLVMValueRef fields[] = {emit_size(emitter, layout_stride(item)), emit_null(emitter),
                             emit_null(emitter)};
    if (item->cell_count > 0) {
        fields[1] = lazy_function_get(emitter, &retain_items, (FunctionKey){.layout = item});
        fields[2] = lazy_function_get(emitter, &release_items, (FunctionKey){.layout = item});
    }
    LLVMValueRef contents = LLVMConstStructInContext(emitter->llvm, fields, 3, false);
    global = emitter_add_data(emitter, emitter_name_for_type(emitter, "moss.item_type", item->type),
                              contents, emitter->machine->pointer_size);
    map_set(emitter->arena, &emitter->item_types, item, global);
    return global;
}

Address list_spill(Emitter *emitter, const Layout *list, Address address) {
    return temporary_copy(emitter, value_load(emitter, list, address), SLOT_ESCAPING);
}

// The length is left alone, so that the optimiser knows it to be the same.
void list_adopt_buffer(Emitter *emitter, const Layout *list, Address address, Address spilled) {
    for (uint32_t i = LIST_ITEMS; i <= LIST_OWNER; i++) {
        piece_store(emitter, address, list->pieces[i],
                    piece_load(emitter, spilled, list->pieces[i]));
    }
}

// Goes on only if the list has a unique buffer, and gives that buffer.
LLVMValueRef list_require_own_buffer(Emitter *emitter, const Layout *list, Address address,
                                     LLVMBasicBlockRef otherwise) {
    LLVMValueRef owner = piece_load(emitter, address, list->pieces[LIST_OWNER]);
    emit_likely_guard(emitter, LLVMBuildIsNotNull(emitter->builder, owner, ""), "owned", otherwise);
    emit_likely_guard(emitter, cell_is_unique(emitter, owner), "unique", otherwise);
    return owner;
}

// The next three functions define helpers that take the address of a list.
static void define_is_unique(Emitter *emitter, FunctionKey key) {
    LLVMBasicBlockRef shared = emit_rare_block(emitter, "shared");
    list_require_own_buffer(emitter, key.layout, address_of(emit_parameter(emitter, 0)), shared);
    LLVMBuildRet(emitter->builder, LLVMConstAllOnes(emitter->i1));
    emit_enter(emitter, shared);
    LLVMBuildRet(emitter->builder, LLVMConstNull(emitter->i1));
}

static void define_unshare(Emitter *emitter, FunctionKey key) {
    const Layout *list = key.layout;
    Address address = address_of(emit_parameter(emitter, 0));
    LLVMBasicBlockRef shared = emit_rare_block(emitter, "shared");
    list_require_own_buffer(emitter, list, address, shared);
    LLVMBuildRetVoid(emitter->builder);

    emit_enter(emitter, shared);
    Address spilled = list_spill(emitter, list, address);
    runtime_call(emitter, RUNTIME_LIST_UNSHARE,
                 ARGUMENTS(spilled.pointer, list_item_type(emitter, list)));
    list_adopt_buffer(emitter, list, address, spilled);
    LLVMBuildRetVoid(emitter->builder);
}

static const LazyKind is_unique = {"is_unique", define_is_unique, INLINE_ALWAYS, "cp", NULL};
static const LazyKind unshare = {"unshare", define_unshare, INLINE_ALWAYS, "vp", NULL};

LLVMValueRef list_is_unique(Emitter *emitter, const Layout *list, Address address) {
    return lazy_function_call(emitter, &is_unique, list, ARGUMENTS(address.pointer));
}

void list_unshare(Emitter *emitter, const Layout *list, Address address) {
    lazy_function_call(emitter, &unshare, list, ARGUMENTS(address.pointer));
}

LLVMValueRef list_end(Emitter *emitter, const Layout *list, Address address) {
    return list_item_address(emitter, list, address, list_length(emitter, list, address)).pointer;
}

void list_set_length(Emitter *emitter, const Layout *list, Address address, LLVMValueRef length) {
    piece_store(emitter, address, list->pieces[LIST_LENGTH], length);
    if (list_item(emitter, list)->cell_count == 0) return;
    Address buffer = address_of(piece_load(emitter, address, list->pieces[LIST_OWNER]));
    piece_store(emitter, buffer, buffer_end_piece(), list_end(emitter, list, address));
}

// Gives a list of `count` items that are yet to be stored, through an aliased address.
static Value list_allocate(Emitter *emitter, const Layout *list, uint32_t count) {
    LLVMValueRef length = emit_i64(emitter, count);
    uint64_t size = (uint64_t)count * layout_stride(list_item(emitter, list));
    if (buffer_is_made_in_line(emitter, size)) {
        Value made = {.layout = list, .pieces[LIST_LENGTH] = length};
        made.pieces[LIST_OWNER] = buffer_new(emitter, (uint32_t)size, (uint32_t)size);
        made.pieces[LIST_ITEMS] = buffer_items(emitter, made.pieces[LIST_OWNER]);
        return made;
    }
    Address spilled = temporary_slot(emitter, list, SLOT_ESCAPING);
    runtime_call(emitter, RUNTIME_LIST_NEW,
                 ARGUMENTS(spilled.pointer, length, list_item_type(emitter, list)));
    list_set_length(emitter, list, spilled, length);
    return value_load(emitter, list, spilled);
}

Value list_build(Emitter *emitter, const Layout *list, const Value *items, uint32_t count) {
    Value built = list_allocate(emitter, list, count);
    Address first = address_aliased(built.pieces[LIST_ITEMS]);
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

// Popping is the commonest trim. The item has usually been moved out, and then LLVM removes its
// release. Goes on only if the slice is anything else.
static void trim_last_item(Emitter *emitter, Value list, Value slice, LLVMBasicBlockRef done) {
    LLVMBuilderRef builder = emitter->builder;
    LLVMBasicBlockRef other = emit_rare_block(emitter, "trim");
    Address whole = temporary_copy(emitter, list, SLOT_PRIVATE);
    LLVMValueRef last =
        list_end(emitter, list.layout, temporary_copy(emitter, slice, SLOT_PRIVATE));
    LLVMValueRef cut =
        LLVMBuildSub(builder, list.pieces[LIST_LENGTH], slice.pieces[LIST_LENGTH], "");
    emit_guard(emitter, emit_compare(emitter, LLVMIntEQ, cut, emit_i64(emitter, 1)), "trim.one",
               other);
    emit_guard(emitter,
               emit_compare(emitter, LLVMIntEQ, list.pieces[LIST_ITEMS], slice.pieces[LIST_ITEMS]),
               "trim.last", other);
    Address buffer = address_of(list_require_own_buffer(emitter, list.layout, whole, done));
    LLVMValueRef end = piece_load(emitter, buffer, buffer_end_piece());
    emit_likely_guard(emitter,
                      emit_compare(emitter, LLVMIntEQ, end, list_end(emitter, list.layout, whole)),
                      "trim.end", other);
    piece_store(emitter, buffer, buffer_end_piece(), last);
    refcount_release(emitter, list_item(emitter, list.layout), address_of(last));
    LLVMBuildBr(builder, done);
    emit_enter(emitter, other);
}

void list_trim(Emitter *emitter, Value list, Value slice) {
    if (list_item(emitter, list.layout)->cell_count == 0) return;
    LLVMBasicBlockRef done = emit_block(emitter, "trimmed");
    if (emitter_favors_speed(emitter)) trim_last_item(emitter, list, slice, done);
    Address whole = temporary_copy(emitter, list, SLOT_ESCAPING);
    Address kept = temporary_copy(emitter, slice, SLOT_ESCAPING);
    runtime_call(emitter, RUNTIME_LIST_TRIM,
                 ARGUMENTS(whole.pointer, kept.pointer, list_item_type(emitter, list.layout)));
    emit_fall_into(emitter, done);
}
