// Defines a destructor for each kind of cell. Each takes the cell and its depth, and those that can
// lead to others follow the protocol in runtime/abi.h that keeps the stack from growing.
#include "codegen/llvm/values/destructors.h"

#include "codegen/llvm/base/lazy_function.h"
#include "codegen/llvm/base/runtime_calls.h"
#include "codegen/llvm/values/aggregates.h"
#include "codegen/llvm/values/cells.h"
#include "codegen/llvm/values/closures.h"
#include "codegen/llvm/values/refcount.h"

#define DESTRUCTOR_SIGNATURE "vpw"

// A larger field is not worth copying out of its cell, and would make the frame large too.
enum { TAIL_FIELD_SIZE_LIMIT = 32 };

void destructor_call(Emitter *emitter, LLVMValueRef destructor, LLVMValueRef cell,
                     LLVMValueRef depth) {
    LLVMBuildCall2(emitter->builder, emitter_signature(emitter, DESTRUCTOR_SIGNATURE), destructor,
                   ARGUMENTS(cell, depth), "");
}

static LLVMValueRef dying_cell(const Emitter *emitter) {
    return emit_parameter(emitter, 0);
}

static LLVMValueRef own_depth(const Emitter *emitter) {
    return emit_parameter(emitter, 1);
}

// Hands the cell to the runtime if the stack is deep already. Gives the depth for the cell's parts.
static LLVMValueRef begin_nesting(Emitter *emitter) {
    LLVMValueRef limit = emit_i32(emitter, MOSS_DESTROY_DEPTH);
    LLVMBasicBlockRef too_deep = emit_rare_block(emitter, "too_deep");
    emit_likely_guard(emitter, emit_compare(emitter, LLVMIntULT, own_depth(emitter), limit),
                      "destroy", too_deep);
    LLVMBasicBlockRef destroy = emit_current_block(emitter);

    emit_enter(emitter, too_deep);
    runtime_call(emitter, RUNTIME_DESTROY_DEEP,
                 ARGUMENTS(dying_cell(emitter), emitter->frame.function));
    LLVMBuildRetVoid(emitter->builder);

    emit_enter(emitter, destroy);
    return LLVMBuildAdd(emitter->builder, own_depth(emitter), emit_i32(emitter, 1), "");
}

// The last refcounted field is released after the cell is freed. That makes its destructor a tail
// call, so a list, or the right edge of a tree, is freed by a loop.
static void destroy_fields(Emitter *emitter, const Fields *fields) {
    Fields earlier = *fields;
    while (earlier.count > 0 && fields->items[earlier.count - 1].layout->cell_count == 0) {
        earlier.count--;
    }
    if (earlier.count == 0) {
        cell_free(emitter, dying_cell(emitter), fields->size);
        LLVMBuildRetVoid(emitter->builder);
        return;
    }
    Field last = fields->items[--earlier.count];
    Address cell = address_of(dying_cell(emitter));
    LLVMValueRef depth = begin_nesting(emitter);
    uint32_t first = 0;
    while (fields->items[first].layout->cell_count == 0) first++;
    box_prefetch_children(emitter, fields, cell.pointer, first);
    Address kept = address_offset(emitter, cell, last.offset);
    bool frees_first = last.layout->size <= TAIL_FIELD_SIZE_LIMIT;
    if (frees_first)
        kept = temporary_copy(emitter, value_load(emitter, last.layout, kept), SLOT_PRIVATE);
    refcount_change_fields(emitter, frees_first ? &earlier : fields, cell, depth);
    cell_free(emitter, cell.pointer, fields->size);
    if (frees_first) refcount_change(emitter, last.layout, kept, depth);
    LLVMBuildRetVoid(emitter->builder);
}

static void define_box(Emitter *emitter, FunctionKey key) {
    destroy_fields(emitter, layout_fields(&emitter->layouts, key.layout->type));
}

static void define_environment(Emitter *emitter, FunctionKey key) {
    destroy_fields(emitter, closure_environment(emitter, key.function));
}

// The key is the items' layout, or nothing for all the buffers whose items are not refcounted.
static void define_buffer(Emitter *emitter, FunctionKey key) {
    LLVMBuilderRef builder = emitter->builder;
    LLVMValueRef buffer = dying_cell(emitter);
    if (key.layout) {
        LLVMValueRef depth = begin_nesting(emitter);
        LLVMValueRef end = piece_load(emitter, address_of(buffer), buffer_end_piece());
        refcount_change_items(emitter, key.layout, buffer_items(emitter, buffer), end, depth);
    }
    buffer_free(emitter, buffer);
    LLVMBuildRetVoid(builder);
}

static void define_rat(Emitter *emitter, FunctionKey key) {
    (void)key;
    runtime_call(emitter, RUNTIME_RAT_FREE, ARGUMENTS(dying_cell(emitter)));
    LLVMBuildRetVoid(emitter->builder);
}

static void hand_over(Emitter *emitter, LLVMValueRef destructor) {
    destructor_call(emitter, destructor, dying_cell(emitter), own_depth(emitter));
    LLVMBuildRetVoid(emitter->builder);
}

static void define_closure(Emitter *emitter, FunctionKey key) {
    (void)key;
    hand_over(emitter,
              piece_load(emitter, address_of(dying_cell(emitter)), environment_destructor_piece));
}

static void define_word(Emitter *emitter, FunctionKey key) {
    TypeList members = key.layout->type->members;
    LLVMValueRef kind = piece_load(emitter, address_of(dying_cell(emitter)), cell_kind_piece);
    LLVMValueRef choice = emit_complete_switch(emitter, kind);
    for (uint32_t i = 0; i < members.count; i++) {
        const Layout *member = emitter_layout(emitter, members.items[i]);
        if (member->shape != SHAPE_BOX) continue;
        emit_case(emitter, choice, member->kind);
        destroy_fields(emitter, layout_fields(&emitter->layouts, member->type));
    }
}

#define DESTRUCTOR(name, define) {name, define, INLINE_NEVER, DESTRUCTOR_SIGNATURE, NULL}
static const LazyKind box_destructor = DESTRUCTOR("destroy", define_box);
static const LazyKind word_destructor = DESTRUCTOR("destroy", define_word);
static const LazyKind buffer_destructor = DESTRUCTOR("destroy_buffer", define_buffer);
static const LazyKind rat_destructor = DESTRUCTOR("destroy_rat", define_rat);
static const LazyKind closure_destructor = DESTRUCTOR("destroy_closure", define_closure);
static const LazyKind environment_destructor = DESTRUCTOR("destroy_captures", define_environment);

static LLVMValueRef destructor_of_word(Emitter *emitter, const Layout *layout) {
    TypeList members = layout->type->members;
    if (members.count - layout->immediate_count > 1) {
        return lazy_function_get(emitter, &word_destructor, (FunctionKey){.layout = layout});
    }
    uint32_t boxed = 0;
    while (layout->codes[boxed] < FIRST_BOX_KIND) boxed++;
    return destructor_of(emitter, emitter_layout(emitter, members.items[boxed]));
}

static LLVMValueRef destructor_of_list(Emitter *emitter, const Layout *layout) {
    const Layout *item = emitter_layout(emitter, type_item(emitter->program->types, layout->type));
    return lazy_function_get(emitter, &buffer_destructor,
                             (FunctionKey){.layout = item->cell_count > 0 ? item : NULL});
}

LLVMValueRef destructor_of(Emitter *emitter, const Layout *layout) {
    switch (layout->shape) {
    case SHAPE_RAT: return lazy_function_get(emitter, &rat_destructor, (FunctionKey){0});
    case SHAPE_CLOSURE: return lazy_function_get(emitter, &closure_destructor, (FunctionKey){0});
    case SHAPE_LIST: return destructor_of_list(emitter, layout);
    case SHAPE_WORD: return destructor_of_word(emitter, layout);
    default: return lazy_function_get(emitter, &box_destructor, (FunctionKey){.layout = layout});
    }
}

LLVMValueRef destructor_of_environment(Emitter *emitter, const IrFunction *function) {
    return lazy_function_get(emitter, &environment_destructor, (FunctionKey){.function = function});
}
