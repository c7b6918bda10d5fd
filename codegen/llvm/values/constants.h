// Constants as read-only data. Their cells have a refcount of zero and their lists have no owner,
// so nothing ever writes to them.
#ifndef MOSS_CODEGEN_LLVM_VALUES_CONSTANTS_H
#define MOSS_CODEGEN_LLVM_VALUES_CONSTANTS_H

#include "codegen/llvm/base/value.h"

Value constant_value(Emitter *emitter, const Constant *constant);
Address constant_address(Emitter *emitter, const Constant *constant);

// Gives a pointer to the bytes, which a NUL follows.
LLVMValueRef constant_bytes(Emitter *emitter, const char *bytes, size_t length);

#endif
