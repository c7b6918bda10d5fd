// Unions, with a tag or in one word. In both forms the payload starts where the union does.
#ifndef MOSS_CODEGEN_LLVM_VALUES_UNIONS_H
#define MOSS_CODEGEN_LLVM_VALUES_UNIONS_H

#include "codegen/llvm/base/value.h"

Address union_payload(const Layout *layout, Address address);
void union_inject(Emitter *emitter, const Layout *layout, Address result, Value member);

// Copies a union into another that is known to have the member which it holds.
void union_reshape(Emitter *emitter, const Layout *layout, Address result, Value source);

// Gives the condition that the union holds one of the cases of `tested`.
LLVMValueRef union_holds(Emitter *emitter, const Layout *layout, Address address, Type *tested);

LLVMValueRef union_word_is_box(Emitter *emitter, const Layout *layout, LLVMValueRef word);
LLVMValueRef union_immediate(const Emitter *emitter, uint32_t code);

#endif
