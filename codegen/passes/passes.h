// Runs the passes that turn checked IR into IR that is ready for LLVM.
#ifndef MOSS_CODEGEN_PASSES_PASSES_H
#define MOSS_CODEGEN_PASSES_PASSES_H

#include "codegen/options.h"
#include "sema/ir/ir.h"

// A verifier that fails reports an internal error to the program's context.
void passes_run(IrProgram *program, const CodegenOptions *options);

#endif
