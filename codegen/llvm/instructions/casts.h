// Conversions between numbers.
#ifndef MOSS_CODEGEN_LLVM_INSTRUCTIONS_CASTS_H
#define MOSS_CODEGEN_LLVM_INSTRUCTIONS_CASTS_H

#include "codegen/llvm/base/value.h"

// The language's cast, between numbers or from an enum or a pointer to an integer.
Value cast_value(Emitter *emitter, const Layout *result, Value source);

// The casts below keep an integer's value as far as the new width allows.
LLVMValueRef cast_to_width(Emitter *emitter, Value integer, LLVMTypeRef type);
LLVMValueRef cast_to_64_bits(Emitter *emitter, Value integer);

// Between the language's u8 truth values and LLVM's conditions.
Value cast_from_condition(Emitter *emitter, LLVMValueRef condition);
LLVMValueRef cast_to_condition(Emitter *emitter, Value truth);

#endif
