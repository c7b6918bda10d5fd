// Adds to the end of a list or string. With `has_room`, the list is unique and the room is
// reserved.
#ifndef MOSS_CODEGEN_LLVM_VALUES_LIST_GROWTH_H
#define MOSS_CODEGEN_LLVM_VALUES_LIST_GROWTH_H

#include "codegen/llvm/base/value.h"

void list_reserve(Emitter *emitter, const Layout *list, Address address, LLVMValueRef extra);
void list_push(Emitter *emitter, const Layout *list, Address address, const Value *items,
               uint32_t count, bool has_room);

typedef struct {
    Value added;
    Address dying; // Where `added` lies if it is released next; this may do that, and clear it.
    bool has_room;
    bool is_to_variable; // The list is, or lies in, a variable that the program names.
} Appending;
void list_append(Emitter *emitter, const Layout *list, Address address, Appending appending);

#endif
