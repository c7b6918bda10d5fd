// From checked IR to an object file or LLVM's text forms.
#ifndef MOSS_CODEGEN_CODEGEN_H
#define MOSS_CODEGEN_CODEGEN_H

#include "codegen/options.h"
#include "sema/ir/ir.h"

typedef enum { OUTPUT_OBJECT, OUTPUT_ASSEMBLY, OUTPUT_LLVM_IR, OUTPUT_LLVM_BITCODE } OutputKind;

typedef struct Codegen Codegen;

// Builds the LLVM module from IR that passes_run has prepared. Returns NULL after reporting to the
// program's context.
Codegen *codegen_translate(IrProgram *program, const CodegenOptions *options);
bool codegen_optimize(Codegen *codegen);

// The bytes are in the context's arena. Returns NULL after reporting.
const char *codegen_output(Codegen *codegen, OutputKind kind, size_t *size);
void codegen_free(Codegen *codegen);

// The header that declares a library's exports to C and C++. The text is in the arena.
const char *codegen_c_header(const IrProgram *program);

const char *codegen_llvm_version(void);

#endif
