// Adds and removes the holders of whatever a value points at.
#ifndef MOSS_CODEGEN_COUNTS_H
#define MOSS_CODEGEN_COUNTS_H

#include "codegen/value.h"

// These do nothing for a type that is not counted.
void counts_retain(Emitter *emitter, const Layout *layout, Address address);
void counts_release(Emitter *emitter, const Layout *layout, Address address);

// Each of these releases if it is given the number of destroyers that are running, as an i32, and
// retains if `depth` is NULL.
void counts_change_fields(Emitter *emitter, const Fields *fields, Address base, LLVMValueRef depth);
void counts_change_items(Emitter *emitter, const Layout *item, LLVMValueRef first, LLVMValueRef end,
                         LLVMValueRef depth);

#endif
