// Makes unions, and finds out which member they hold.
#include "codegen/llvm/values/unions.h"

#include "codegen/llvm/base/lazy_function.h"
#include "codegen/llvm/values/cells.h"

Address union_payload(const Layout *layout, Address address) {
    address.may_alias |= layout->shape == SHAPE_TAGGED;
    return address;
}

LLVMValueRef union_immediate(const Emitter *emitter, uint32_t code) {
    return LLVMConstIntToPtr(emit_size(emitter, code), emitter->pointer);
}

LLVMValueRef union_word_is_box(Emitter *emitter, const Layout *layout, LLVMValueRef word) {
    if (layout->immediate_count <= 1) return LLVMBuildIsNotNull(emitter->builder, word, "");
    return emit_compare(emitter, LLVMIntUGE, word,
                        union_immediate(emitter, layout->immediate_count));
}

void union_inject(Emitter *emitter, const Layout *layout, Address result, Value member) {
    uint32_t code = layout_member_code(layout, member.layout->type);
    value_store(emitter, member, union_payload(layout, result));
    if (layout->shape == SHAPE_TAGGED) {
        LLVMTypeRef tag_type = emitter_scalar_type(emitter, layout->tag.scalar);
        piece_store(emitter, result, layout->tag, LLVMConstInt(tag_type, code, false));
    } else if (code < FIRST_BOX_KIND) {
        piece_store(emitter, result, layout->pieces[0], union_immediate(emitter, code));
    }
}

static LLVMValueRef word_code(Emitter *emitter, const Layout *layout, LLVMValueRef word) {
    if (layout->immediate_count == 0) return piece_load(emitter, address_of(word), cell_kind_piece);
    LLVMValueRef immediate =
        LLVMBuildPtrToInt(emitter->builder, word, emitter_scalar_type(emitter, SCALAR_KIND), "");
    LLVMBasicBlockRef start = emit_current_block(emitter);
    LLVMBasicBlockRef known = emit_block(emitter, "kind.known");
    emit_guard(emitter, union_word_is_box(emitter, layout, word), "kind.boxed", known);
    LLVMValueRef kind = piece_load(emitter, address_of(word), cell_kind_piece);
    return emit_join(emitter, known, kind, start, immediate);
}

static LLVMValueRef member_code(Emitter *emitter, const Layout *layout, Address address) {
    if (layout->shape == SHAPE_TAGGED) return piece_load(emitter, address, layout->tag);
    return word_code(emitter, layout, piece_load(emitter, address, layout->pieces[0]));
}

// Takes the addresses of the result, whose layout is the key's `other`, and of the source.
static void define_reshape(Emitter *emitter, FunctionKey key) {
    Address result = address_aliased(emit_parameter(emitter, 0));
    Address source = address_aliased(emit_parameter(emitter, 1));
    TypeList members = key.layout->type->members;
    LLVMValueRef choice = emit_complete_switch(emitter, member_code(emitter, key.layout, source));
    for (uint32_t i = 0; i < members.count; i++) {
        if (type_case_index(key.other->type, members.items[i]) < 0) continue;
        emit_case(emitter, choice, key.layout->codes[i]);
        Value member = value_load(emitter, emitter_layout(emitter, members.items[i]), source);
        union_inject(emitter, key.other, result, member);
        LLVMBuildRetVoid(emitter->builder);
    }
}

static const LazyKind reshape = {"reshape", define_reshape, INLINE_ALWAYS, "vpp", NULL};

void union_reshape(Emitter *emitter, const Layout *layout, Address result, Value source) {
    LLVMValueRef function = lazy_function_get(
        emitter, &reshape, (FunctionKey){.layout = source.layout, .other = layout});
    Address from = value_in_memory(emitter, source, SLOT_PRIVATE);
    emit_call(emitter, function, ARGUMENTS(result.pointer, from.pointer));
}

typedef VECTOR(uint32_t) CodeList;

static CodeList tested_codes(Emitter *emitter, const Layout *layout, Type *tested) {
    CodeList codes = {0};
    for (uint32_t i = 0; i < type_case_count(tested); i++) {
        int32_t index = type_case_index(layout->type, type_case(tested, i));
        if (index >= 0) VECTOR_PUSH(emitter->arena, &codes, layout->codes[index]);
    }
    return codes;
}

// Whether a one-word union can be tested without loading a box's kind: it can unless the test takes
// some of the boxes and leaves others.
static bool word_suffices(const Layout *layout, CodeList codes) {
    uint32_t boxes = 0;
    for (uint32_t i = 0; i < codes.count; i++) boxes += codes.items[i] >= FIRST_BOX_KIND;
    return boxes == 0 || boxes == layout->type->members.count - layout->immediate_count;
}

static LLVMValueRef word_matches(Emitter *emitter, const Layout *layout, LLVMValueRef word,
                                 uint32_t code) {
    if (code >= FIRST_BOX_KIND) return union_word_is_box(emitter, layout, word);
    return emit_compare(emitter, LLVMIntEQ, word, union_immediate(emitter, code));
}

LLVMValueRef union_holds(Emitter *emitter, const Layout *layout, Address address, Type *tested) {
    CodeList codes = tested_codes(emitter, layout, tested);
    bool by_word = layout->shape == SHAPE_WORD && word_suffices(layout, codes);
    LLVMValueRef subject = by_word ? piece_load(emitter, address, layout->pieces[0])
                                   : member_code(emitter, layout, address);
    LLVMValueRef holds = LLVMConstNull(emitter->i1);
    for (uint32_t i = 0; i < codes.count; i++) {
        LLVMValueRef matches =
            by_word ? word_matches(emitter, layout, subject, codes.items[i])
                    : emit_compare(emitter, LLVMIntEQ, subject, emit_like(subject, codes.items[i]));
        holds = i == 0 ? matches : LLVMBuildOr(emitter->builder, holds, matches, "");
    }
    return holds;
}
