// Calls of functions that are not written in Moss: the runtime's and C's.
#ifndef MOSS_CODEGEN_FOREIGN_H
#define MOSS_CODEGEN_FOREIGN_H

#include "codegen/value.h"

// For an IR_EXTERNAL, or an IR_PRIMITIVE that the runtime implements.
Value foreign_call(Emitter *emitter, const IrInstruction *instruction);

#endif
