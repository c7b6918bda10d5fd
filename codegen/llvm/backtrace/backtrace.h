// Gives a program the table for its backtraces (runtime/shared/call_table.h). Without the option
// `backtraces` none of these functions does anything.
//
// Only LLVM knows what it has inlined and where each call ends up, and it tells through debug
// locations. So the module carries locations through the optimiser. Then each call's chain of
// inlined locations becomes an entry of the table, and the entry's number goes into the call's
// location as its *discriminator*, a field that DWARF leaves to the compiler:
//
//     call f    list.ms:74, inlined at main.ms:11      =>    call f    discriminator for entry 2
//
// The object's line table then maps addresses to entries, and the finished table replaces a
// placeholder in that same object. No instruction is added, and the linker needs to know nothing.
#ifndef MOSS_CODEGEN_LLVM_BACKTRACE_BACKTRACE_H
#define MOSS_CODEGEN_LLVM_BACKTRACE_BACKTRACE_H

#include "codegen/llvm/base/emitter.h"

// Returns the MossBacktrace for the program's description, or a null pointer.
LLVMValueRef backtrace_declare(Emitter *emitter);

// For a module that is optimised and about to become an object.
void backtrace_mark_calls(Emitter *emitter);

// Returns the object with its table, and updates `size`. Returns NULL after reporting.
const char *backtrace_add_table(Emitter *emitter, const char *object, size_t *size);

#endif
