// Retains and releases values, by finding the cells that they point at.
#include "codegen/llvm/values/refcount.h"

#include "codegen/llvm/base/lazy_function.h"
#include "codegen/llvm/values/cells.h"
#include "codegen/llvm/values/destructors.h"
#include "codegen/llvm/values/unions.h"

// A value with more cells than this is left to the optimiser's judgement.
enum { MAX_CELLS_IN_LINE = 8 };

static LLVMValueRef count_unless_null(Emitter *emitter, LLVMValueRef cell, LLVMBasicBlockRef done) {
    emit_guard(emitter, LLVMBuildIsNotNull(emitter->builder, cell, ""), "cell", done);
    return cell_refcount(emitter, cell);
}

static void return_at(Emitter *emitter, LLVMBasicBlockRef done) {
    emit_fall_into(emitter, done);
    LLVMBuildRetVoid(emitter->builder);
}

// Takes a cell or NULL.
static void define_retain_cell(Emitter *emitter, FunctionKey key) {
    (void)key;
    LLVMValueRef cell = emit_parameter(emitter, 0);
    LLVMBasicBlockRef done = emit_block(emitter, "retained");
    LLVMValueRef count = count_unless_null(emitter, cell, done);
    emit_guard(emitter, emit_compare(emitter, LLVMIntSGT, count, emit_i32(emitter, 0)), "counted",
               done);
    piece_store(emitter, address_of(cell), cell_refcount_piece,
                LLVMBuildAdd(emitter->builder, count, emit_i32(emitter, 1), ""));
    return_at(emitter, done);
}

// Takes a cell or NULL, its destructor, and the depth.
static void define_release_cell(Emitter *emitter, FunctionKey key) {
    (void)key;
    LLVMValueRef cell = emit_parameter(emitter, 0);
    LLVMValueRef one = emit_i32(emitter, 1);
    LLVMBasicBlockRef done = emit_block(emitter, "released");
    LLVMBasicBlockRef unshared = emit_block(emitter, "unshared");
    LLVMValueRef count = count_unless_null(emitter, cell, done);
    emit_guard(emitter, emit_compare(emitter, LLVMIntSGT, count, one), "shared", unshared);
    piece_store(emitter, address_of(cell), cell_refcount_piece,
                LLVMBuildSub(emitter->builder, count, one, ""));
    LLVMBuildBr(emitter->builder, done);

    emit_enter(emitter, unshared);
    emit_guard(emitter, emit_compare(emitter, LLVMIntEQ, count, one), "last", done);
    destructor_call(emitter, emit_parameter(emitter, 1), cell, emit_parameter(emitter, 2));
    return_at(emitter, done);
}

static const LazyKind retain_cell = {"retain", define_retain_cell, INLINE_ALWAYS, "vp", NULL};
static const LazyKind release_cell = {"release", define_release_cell, INLINE_ALWAYS, "vppw", NULL};

void refcount_change_fields(Emitter *emitter, const Fields *fields, Address base,
                            LLVMValueRef depth) {
    for (uint32_t i = 0; i < fields->count; i++) {
        Field field = fields->items[i];
        if (field.layout->cell_count == 0) continue;
        refcount_change(emitter, field.layout, address_offset(emitter, base, field.offset), depth);
    }
}

static void change_payload(Emitter *emitter, const Layout *layout, Address address,
                           LLVMValueRef depth) {
    TypeList members = layout->type->members;
    LLVMBasicBlockRef done = emit_block(emitter, "done");
    LLVMValueRef choice =
        LLVMBuildSwitch(emitter->builder, piece_load(emitter, address, layout->tag), done, 0);
    for (uint32_t i = 0; i < members.count; i++) {
        const Layout *member = emitter_layout(emitter, members.items[i]);
        if (member->cell_count == 0) continue;
        emit_case(emitter, choice, layout->codes[i]);
        refcount_change(emitter, member, address, depth);
        LLVMBuildBr(emitter->builder, done);
    }
    emit_enter(emitter, done);
}

// Takes the address of a tuple, a record, an array or a tagged union, and the depth if it is to
// release.
static void define_change_parts(Emitter *emitter, FunctionKey key) {
    const Layout *layout = key.layout;
    Address address = address_aliased(emit_parameter(emitter, 0));
    bool releases = LLVMCountParams(emitter->frame.function) > 1;
    LLVMValueRef depth = releases ? emit_parameter(emitter, 1) : NULL;
    if (layout->shape == SHAPE_TAGGED) {
        change_payload(emitter, layout, address, depth);
    } else if (layout->shape == SHAPE_ARRAY) {
        refcount_change_items(emitter, emitter_layout(emitter, layout->type->item), address.pointer,
                              emit_offset(emitter, address.pointer, layout->size), depth);
    } else {
        refcount_change_fields(emitter, layout_fields(&emitter->layouts, layout->type), address,
                               depth);
    }
    LLVMBuildRetVoid(emitter->builder);
}

// The first of each pair is for few cells, and the second for many.
static const LazyKind retain_parts[] = {
    {"retain", define_change_parts, INLINE_ALWAYS, "vp", NULL},
    {"retain", define_change_parts, INLINE_AUTO, "vp", NULL},
};
static const LazyKind release_parts[] = {
    {"release", define_change_parts, INLINE_ALWAYS, "vpw", NULL},
    {"release", define_change_parts, INLINE_AUTO, "vpw", NULL},
};

static void change_parts(Emitter *emitter, const Layout *layout, Address address,
                         LLVMValueRef depth) {
    bool has_many = layout->cell_count > MAX_CELLS_IN_LINE;
    if (depth) {
        lazy_function_call(emitter, &release_parts[has_many], layout,
                           ARGUMENTS(address.pointer, depth));
    } else {
        lazy_function_call(emitter, &retain_parts[has_many], layout, ARGUMENTS(address.pointer));
    }
}

static LLVMValueRef big_rat_or_null(Emitter *emitter, Value rat) {
    LLVMValueRef is_big = LLVMBuildIsNull(emitter->builder, rat.pieces[RAT_DENOMINATOR], "");
    LLVMValueRef big =
        LLVMBuildIntToPtr(emitter->builder, rat.pieces[RAT_NUMERATOR], emitter->pointer, "");
    return emit_select(emitter, is_big, big, emit_null(emitter));
}

static LLVMValueRef cell_or_null(Emitter *emitter, const Layout *layout, Address address) {
    switch (layout->shape) {
    case SHAPE_RAT: return big_rat_or_null(emitter, value_load(emitter, layout, address));
    case SHAPE_LIST: return piece_load(emitter, address, layout->pieces[LIST_OWNER]);
    case SHAPE_CLOSURE: return piece_load(emitter, address, layout->pieces[CLOSURE_ENVIRONMENT]);
    default: break;
    }
    LLVMValueRef word = piece_load(emitter, address, layout->pieces[0]);
    if (layout->immediate_count <= 1) return word;
    return emit_select(emitter, union_word_is_box(emitter, layout, word), word, emit_null(emitter));
}

void refcount_change(Emitter *emitter, const Layout *layout, Address address, LLVMValueRef depth) {
    if (layout->cell_count == 0) return;
    if (layout->shape == SHAPE_FIELDS || layout->shape == SHAPE_ARRAY ||
        layout->shape == SHAPE_TAGGED) {
        change_parts(emitter, layout, address, depth);
        return;
    }
    LLVMValueRef cell = cell_or_null(emitter, layout, address);
    if (depth) {
        lazy_function_call(emitter, &release_cell, NULL,
                           ARGUMENTS(cell, destructor_of(emitter, layout), depth));
    } else {
        lazy_function_call(emitter, &retain_cell, NULL, ARGUMENTS(cell));
    }
}

void refcount_retain(Emitter *emitter, const Layout *layout, Address address) {
    refcount_change(emitter, layout, address, NULL);
}

void refcount_release(Emitter *emitter, const Layout *layout, Address address) {
    refcount_change(emitter, layout, address, emit_i32(emitter, 0));
}

void refcount_change_items(Emitter *emitter, const Layout *item, LLVMValueRef first,
                           LLVMValueRef end, LLVMValueRef depth) {
    LLVMBasicBlockRef before = emit_current_block(emitter);
    LLVMBasicBlockRef done = emit_block(emitter, "items.done");
    LLVMBasicBlockRef test = emit_block(emitter, "items.test");
    emit_fall_into(emitter, test);
    LLVMValueRef cursor = LLVMBuildPhi(emitter->builder, emitter->pointer, "item");
    emit_guard(emitter, emit_compare(emitter, LLVMIntULT, cursor, end), "items.body", done);
    refcount_change(emitter, item, address_of(cursor), depth);
    LLVMValueRef values[] = {first, emit_offset(emitter, cursor, layout_stride(item))};
    LLVMBasicBlockRef blocks[] = {before, emit_current_block(emitter)};
    LLVMAddIncoming(cursor, values, blocks, 2);
    LLVMBuildBr(emitter->builder, test);
    emit_enter(emitter, done);
}
