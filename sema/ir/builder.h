// Appends instructions to an IR function. Each instruction takes the builder's current span.
#ifndef MOSS_SEMA_IR_BUILDER_H
#define MOSS_SEMA_IR_BUILDER_H

#include "sema/ir/ir.h"

typedef struct {
    Arena *arena;
    TypeTable *types;
    IrFunction *function;
    IrBlock *block;
    Span span;
    const IrInlinedCall *inlined_call;
} IrBuilder;

IrFunction *ir_function_new(Arena *arena, const char *name, Span span, Type *result);

// Starts at a new entry block.
IrBuilder ir_builder(TypeTable *types, IrFunction *function);

// Parameters come before any other local. A TYPE_REFERENCE makes a reference to its item.
IrLocalId ir_add_parameter(IrBuilder *builder, Type *type, Name name);
IrLocalId ir_add_local(IrBuilder *builder, Type *type, Name name);

// A block joins the function when it is entered, so blocks are listed in the order they are built.
// Entering one from a block that has not ended adds a jump. Anything emitted after a terminator
// goes into a block that nothing reaches.
IrBlock *ir_new_block(IrBuilder *builder, const char *label);
void ir_enter(IrBuilder *builder, IrBlock *block);

IrOperand ir_local(IrLocalId local);
IrOperand ir_constant(const Constant *constant);
IrOperand ir_reference(IrPlace *place);
IrOperand ir_integer(IrBuilder *builder, TypeKind kind, uint64_t bits);
IrOperand ir_string(IrBuilder *builder, const char *string);
IrOperand ir_unit(IrBuilder *builder);

// Places are never changed: each step gives a new one. A constant is first copied to a local.
IrPlace *ir_place(IrBuilder *builder, IrOperand value);
IrPlace *ir_field(IrBuilder *builder, const IrPlace *base, uint32_t field);
IrPlace *ir_item(IrBuilder *builder, const IrPlace *base, IrOperand index, bool is_in_bounds);
IrPlace *ir_payload(IrBuilder *builder, const IrPlace *base, Type *member);

// The general form. It copies the operands, and makes a temporary for the result unless `type` is
// NULL or void. The pointer is good until the next instruction is emitted.
IrInstruction *ir_emit(IrBuilder *builder, IrOpcode opcode, Type *type, const IrOperand *operands,
                       uint32_t count);

// Loading a whole local that is no reference gives that local itself, not a copy.
IrOperand ir_load(IrBuilder *builder, IrPlace *place);
// Gives a new temporary, of a type with the same representation.
IrOperand ir_copy(IrBuilder *builder, Type *type, IrOperand value);
// Emits IR_COPY for a whole local that is no reference (nothing for itself), else IR_STORE.
void ir_store(IrBuilder *builder, IrPlace *place, IrOperand value);
void ir_assign(IrBuilder *builder, IrLocalId local, IrOperand value);

IrOperand ir_length(IrBuilder *builder, IrPlace *place);
IrOperand ir_is(IrBuilder *builder, IrPlace *place, Type *tested);
IrOperand ir_binary(IrBuilder *builder, Operator op, IrOperand left, IrOperand right); // Wraps.
IrOperand ir_cast(IrBuilder *builder, Type *type, IrOperand value); // Nothing for its own type.

// IR_PUSH, IR_APPEND or IR_RESERVE.
void ir_grow(IrBuilder *builder, IrOpcode opcode, IrPlace *place, IrOperand value);

// A call of a void function is followed by IR_UNREACHABLE. A call with no result gives unit.
IrOperand ir_call(IrBuilder *builder, IrFunction *callee, const IrOperand *arguments,
                  uint32_t count);
IrOperand ir_primitive(IrBuilder *builder, Primitive primitive, Type *result,
                       const IrOperand *arguments, uint32_t count);

void ir_jump(IrBuilder *builder, IrBlock *target);
void ir_branch(IrBuilder *builder, IrOperand condition, IrBlock *if_true, IrBlock *if_false);
void ir_return(IrBuilder *builder, IrOperand value);
void ir_panic(IrBuilder *builder, IrOperand message);
void ir_unreachable(IrBuilder *builder);

#endif
