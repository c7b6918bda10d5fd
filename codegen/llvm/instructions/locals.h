// Where the current function keeps its locals, and the values of its operands.
#ifndef MOSS_CODEGEN_LLVM_INSTRUCTIONS_LOCALS_H
#define MOSS_CODEGEN_LLVM_INSTRUCTIONS_LOCALS_H

#include "codegen/llvm/base/value.h"

// Gives each local a home, and moves the parameters into theirs. A local that nothing assigns
// starts with all its bytes zero.
void locals_set_up(Emitter *emitter, const Value *parameters);

const Layout *local_layout(Emitter *emitter, IrLocalId local);

// The memory that holds the local itself. Its pointer is NULL if the local needs none.
Address local_slot(const Emitter *emitter, IrLocalId local);

// For any local but a scalar temporary. A reference gives the place that it stands for.
Address local_address(Emitter *emitter, IrLocalId local);

// A reference or an indirect local is set to a pointer.
void local_set(Emitter *emitter, IrLocalId local, Value value);

// For a constant or a local.
Value operand_value(Emitter *emitter, IrOperand operand);

#endif
