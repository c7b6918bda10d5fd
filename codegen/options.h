// What the command line asks of code generation.
#ifndef MOSS_CODEGEN_OPTIONS_H
#define MOSS_CODEGEN_OPTIONS_H

#include <stdbool.h>

typedef enum { OPTIMIZE_0, OPTIMIZE_1, OPTIMIZE_2, OPTIMIZE_3, OPTIMIZE_SIZE } OptimizeLevel;

typedef struct {
    const char *triple; // In LLVM's full form.
    const char *cpu;    // NULL for the target's baseline, or a name, or "native".
    OptimizeLevel optimize;
    bool debug_heap;
    bool debug_info;
    bool backtraces;     // Only for an object that is linked with a Linux runtime.
    bool discards_names; // Nobody will read the module, so values and blocks need none.
    bool verifies;       // Check the IR after each pass, and the module once it is built.
} CodegenOptions;

#endif
