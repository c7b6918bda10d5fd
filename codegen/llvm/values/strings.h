// Compares, hashes, searches and copies strings in optimised code.
#ifndef MOSS_CODEGEN_LLVM_VALUES_STRINGS_H
#define MOSS_CODEGEN_LLVM_VALUES_STRINGS_H

#include "codegen/llvm/base/value.h"

bool string_primitive_is_in_line(const Emitter *emitter, Primitive primitive);
LLVMValueRef string_primitive(Emitter *emitter, Primitive primitive, const Value *arguments);

// The two ranges may overlap. The size is an i64.
void bytes_move(Emitter *emitter, LLVMValueRef to, LLVMValueRef from, LLVMValueRef size);

#endif
