// What the derived functions share: where they are kept, and the shapes that their bodies take.
#ifndef MOSS_SEMA_DERIVE_FUNCTION_H
#define MOSS_SEMA_DERIVE_FUNCTION_H

#include "sema/derive/derive.h"

// Calls the function of that kind for the last argument's type, making it if need be.
IrOperand derive_call(Deriver *deriver, IrBuilder *builder, DerivedKind kind, IrOperand first,
                      IrOperand second);

// Each writes a function's body, given its two parameters and the record's custom function or NULL.
typedef void DeriveBody(Deriver *deriver, IrBuilder *builder, IrPlace *first, IrPlace *second,
                        IrFunction *custom);
DeriveBody derive_show_body, derive_equal_body, derive_hash_body, derive_order_body;

// Calls a primitive with as many arguments as it takes.
IrOperand derive_primitive(IrBuilder *builder, Primitive primitive, const IrOperand *arguments);

// Gives any integer, enum or pointer as a u64, extended by its sign.
IrOperand derive_word(IrBuilder *builder, IrOperand value);

bool derive_is_bytes(const IrBuilder *builder, const Type *type);

// Enters a block for when the condition holds, and returns the block for when it does not.
IrBlock *derive_when(IrBuilder *builder, IrOperand condition);
void derive_return_if(IrBuilder *builder, IrOperand condition, IrOperand value);

typedef struct {
    IrOperand index;
    IrBlock *test;
    IrBlock *end;
} ItemLoop;

// Code that is built between `begin` and `end` runs for each index below `count`.
ItemLoop derive_loop_begin(IrBuilder *builder, IrOperand count);
void derive_loop_end(IrBuilder *builder, ItemLoop loop);

IrOperand derive_load_item(IrBuilder *builder, const IrPlace *list, ItemLoop loop);
IrOperand derive_load_field(IrBuilder *builder, const IrPlace *aggregate, uint32_t field);
IrOperand derive_load_payload(IrBuilder *builder, const IrPlace *whole, Type *member);

#endif
