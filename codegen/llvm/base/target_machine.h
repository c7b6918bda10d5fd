// The machine that code is made for.
#ifndef MOSS_CODEGEN_LLVM_BASE_TARGET_MACHINE_H
#define MOSS_CODEGEN_LLVM_BASE_TARGET_MACHINE_H

#include "codegen/options.h"
#include "frontend/base/context.h"

#include <llvm-c/TargetMachine.h>

typedef struct {
    LLVMTargetMachineRef llvm;
    const char *triple;
    const char *cpu;
    const char *features;
    const char *abi; // Empty if the architecture has only one.
    uint32_t pointer_size;
    bool probes_stack;   // LLVM can make a large frame touch each page on its way down.
    bool extends_32_bit; // C passes every 32-bit integer extended by its sign.
} TargetMachine;

// Returns false after reporting.
bool machine_open(TargetMachine *machine, Context *context, const CodegenOptions *options);
void machine_close(TargetMachine *machine);

// Tells a module which machine it is for.
void machine_describe(const TargetMachine *machine, LLVMModuleRef module);

#endif
