// Shortens the LLVM calls that build instructions and blocks.
#include "codegen/llvm/base/emitter.h"

#include <string.h>

enum { LIKELY_WEIGHT = 2000 };

LLVMValueRef emit_i32(const Emitter *emitter, uint32_t number) {
    return LLVMConstInt(emitter->i32, number, false);
}

LLVMValueRef emit_i64(const Emitter *emitter, uint64_t number) {
    return LLVMConstInt(emitter->i64, number, false);
}

LLVMValueRef emit_size(const Emitter *emitter, uint64_t number) {
    return LLVMConstInt(emitter->size, number, false);
}

LLVMValueRef emit_like(LLVMValueRef model, uint64_t number) {
    return LLVMConstInt(LLVMTypeOf(model), number, false);
}

LLVMValueRef emit_null(const Emitter *emitter) {
    return LLVMConstNull(emitter->pointer);
}

LLVMValueRef emit_parameter(const Emitter *emitter, unsigned index) {
    return LLVMGetParam(emitter->frame.function, index);
}

LLVMValueRef emit_compare(Emitter *emitter, LLVMIntPredicate predicate, LLVMValueRef left,
                          LLVMValueRef right) {
    return LLVMBuildICmp(emitter->builder, predicate, left, right, "");
}

LLVMValueRef emit_select(Emitter *emitter, LLVMValueRef condition, LLVMValueRef if_true,
                         LLVMValueRef if_false) {
    if (LLVMIsAConstantInt(condition)) return LLVMIsNull(condition) ? if_false : if_true;
    return LLVMBuildSelect(emitter->builder, condition, if_true, if_false, "");
}

LLVMValueRef emit_offset(Emitter *emitter, LLVMValueRef pointer, uint64_t offset) {
    if (offset == 0) return pointer;
    LLVMValueRef index = emit_size(emitter, offset);
    return LLVMBuildInBoundsGEP2(emitter->builder, emitter->i8, pointer, &index, 1, "");
}

LLVMValueRef emit_call(Emitter *emitter, LLVMValueRef function, LLVMValueRef *arguments,
                       unsigned count) {
    LLVMValueRef call = LLVMBuildCall2(emitter->builder, LLVMGlobalGetValueType(function), function,
                                       arguments, count, "");
    if (emitter->frame.is_huge) {
        LLVMAddCallSiteAttribute(call, LLVMAttributeFunctionIndex,
                                 emitter_attribute(emitter, "noinline", 0));
    }
    return call;
}

LLVMValueRef emit_intrinsic(Emitter *emitter, const char *name, LLVMValueRef *arguments,
                            unsigned count) {
    LLVMTypeRef type = LLVMTypeOf(arguments[0]);
    unsigned id = LLVMLookupIntrinsicID(name, strlen(name));
    return emit_call(emitter, LLVMGetIntrinsicDeclaration(emitter->module, id, &type, 1), arguments,
                     count);
}

LLVMValueRef emit_slot(Emitter *emitter, LLVMTypeRef type, uint32_t alignment, const char *name) {
    LLVMBasicBlockRef entry = LLVMGetEntryBasicBlock(emitter->frame.function);
    LLVMPositionBuilder(emitter->slot_builder, entry, LLVMGetFirstInstruction(entry));
    LLVMSetCurrentDebugLocation2(emitter->slot_builder, NULL);
    LLVMValueRef slot = LLVMBuildAlloca(emitter->slot_builder, type, name);
    LLVMSetAlignment(slot, alignment);
    return slot;
}

LLVMBasicBlockRef emit_block(Emitter *emitter, const char *name) {
    LLVMBasicBlockRef block = emit_rare_block(emitter, name);
    LLVMMoveBasicBlockAfter(block, emit_current_block(emitter));
    return block;
}

LLVMBasicBlockRef emit_rare_block(Emitter *emitter, const char *name) {
    return LLVMAppendBasicBlockInContext(emitter->llvm, emitter->frame.function, name);
}

LLVMBasicBlockRef emit_current_block(const Emitter *emitter) {
    return LLVMGetInsertBlock(emitter->builder);
}

void emit_enter(Emitter *emitter, LLVMBasicBlockRef block) {
    LLVMPositionBuilderAtEnd(emitter->builder, block);
}

void emit_fall_into(Emitter *emitter, LLVMBasicBlockRef block) {
    LLVMBuildBr(emitter->builder, block);
    emit_enter(emitter, block);
}

void emit_guard(Emitter *emitter, LLVMValueRef condition, const char *name,
                LLVMBasicBlockRef other) {
    LLVMBasicBlockRef then = emit_block(emitter, name);
    LLVMBuildCondBr(emitter->builder, condition, then, other);
    emit_enter(emitter, then);
}

void emit_likely_guard(Emitter *emitter, LLVMValueRef condition, const char *name,
                       LLVMBasicBlockRef other) {
    LLVMBasicBlockRef start = emit_current_block(emitter);
    emit_guard(emitter, condition, name, other);
    LLVMValueRef weights =
        emitter_node(emitter, ARGUMENTS(emitter_text_node(emitter, "branch_weights"),
                                        emit_i32(emitter, LIKELY_WEIGHT), emit_i32(emitter, 1)));
    emitter_annotate(emitter, LLVMGetBasicBlockTerminator(start), "prof", weights);
}

LLVMValueRef emit_join(Emitter *emitter, LLVMBasicBlockRef join, LLVMValueRef value,
                       LLVMBasicBlockRef other_block, LLVMValueRef other_value) {
    LLVMValueRef values[] = {value, other_value};
    LLVMBasicBlockRef blocks[] = {emit_current_block(emitter), other_block};
    emit_fall_into(emitter, join);
    LLVMValueRef phi = LLVMBuildPhi(emitter->builder, LLVMTypeOf(value), "");
    LLVMAddIncoming(phi, values, blocks, 2);
    return phi;
}

LLVMValueRef emit_complete_switch(Emitter *emitter, LLVMValueRef subject) {
    LLVMBasicBlockRef never = emit_rare_block(emitter, "never");
    LLVMValueRef choice = LLVMBuildSwitch(emitter->builder, subject, never, 0);
    emit_enter(emitter, never);
    LLVMBuildUnreachable(emitter->builder);
    return choice;
}

void emit_case(Emitter *emitter, LLVMValueRef choice, uint32_t number) {
    LLVMBasicBlockRef block = emit_block(emitter, "case");
    LLVMAddCase(choice, emit_like(LLVMGetOperand(choice, 0), number), block);
    emit_enter(emitter, block);
}
