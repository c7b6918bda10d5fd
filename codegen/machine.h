// The machine that code is made for.
#ifndef MOSS_CODEGEN_MACHINE_H
#define MOSS_CODEGEN_MACHINE_H

#include "codegen/codegen.h"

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
} Machine;

// Returns false after reporting.
bool machine_open(Machine *machine, Context *context, const CodegenOptions *options);
void machine_close(Machine *machine);

// Tells a module which machine it is for.
void machine_describe(const Machine *machine, LLVMModuleRef module);

#endif
