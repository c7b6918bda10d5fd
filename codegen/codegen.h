// From checked IR to an object file or LLVM's text forms. Only this library sees LLVM.
#ifndef MOSS_CODEGEN_CODEGEN_H
#define MOSS_CODEGEN_CODEGEN_H

#include "sema/ir/ir.h"

typedef enum { OPTIMIZE_0, OPTIMIZE_1, OPTIMIZE_2, OPTIMIZE_3, OPTIMIZE_SIZE } OptimizeLevel;
typedef enum { OUTPUT_OBJECT, OUTPUT_ASSEMBLY, OUTPUT_LLVM_IR, OUTPUT_LLVM_BITCODE } OutputKind;

typedef struct {
    const char *triple; // In LLVM's full form.
    const char *cpu;    // NULL for the target's baseline, or a name, or "native".
    OptimizeLevel optimize;
    bool debug_heap;
    bool debug_info;
    bool discards_names; // Nobody will read the module, so values and blocks need none.
    bool verifies;       // Check the IR after each pass, and the module once it is built.
} CodegenOptions;

typedef struct Codegen Codegen;

// Runs the passes over our own IR: tail calls become loops, and ownership becomes explicit.
void codegen_prepare(IrProgram *program, const CodegenOptions *options);

// Builds the LLVM module. Returns NULL after reporting to the program's context.
Codegen *codegen_translate(IrProgram *program, const CodegenOptions *options);
bool codegen_optimize(Codegen *codegen);

// The bytes are in the context's arena. Returns NULL after reporting.
const char *codegen_output(Codegen *codegen, OutputKind kind, size_t *size);
void codegen_free(Codegen *codegen);

// The header that declares a library's exports to C and C++. The text is in the arena.
const char *codegen_c_header(const IrProgram *program);

const char *codegen_llvm_version(void);

#endif
