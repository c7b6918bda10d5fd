// The calls and strings of the table, and the marks by which machine code refers to them.
#ifndef MOSS_CODEGEN_LLVM_BACKTRACE_CALLS_H
#define MOSS_CODEGEN_LLVM_BACKTRACE_CALLS_H

#include "codegen/llvm/base/emitter.h"
#include "runtime/shared/call_table.h"

#define CALL_TABLE_SECTION ".rodata.moss.calls"

struct Backtrace {
    LLVMValueRef description; // The MossBacktrace.
    VECTOR(MossCall) calls;
    Text strings;
    NameTable keys;
    Map string_offsets; // By key.
    Map call_numbers;   // By key, and by debug location.
};

// A discriminator of zero means that there is none.
static inline uint32_t mark_new(uint32_t call, bool is_outermost) {
    return ((call + 1) * 2) + is_outermost;
}

static inline MossCodeRange mark_range(uint32_t mark, uint32_t start, uint32_t end) {
    return (MossCodeRange){start, end, .call = (mark / 2) - 1, .is_outermost = mark % 2};
}

bool symbol_is_helper(const char *symbol); // Such as `moss.release`.

// Both give the number of the innermost call that a backtrace shows, or MOSS_NO_CALL.
uint32_t calls_add_location(Emitter *emitter, LLVMMetadataRef location);
uint32_t calls_add_function(Emitter *emitter, const char *symbol); // One that has no locations.

#endif
