// Walks the stack outward, one frame of machine code at a time.
#ifndef MOSS_RUNTIME_BACKTRACE_UNWIND_H
#define MOSS_RUNTIME_BACKTRACE_UNWIND_H

#include "runtime/shared/call_table.h"

#include <stdbool.h>

// The registers as they will be when the frame's pending call returns.
typedef struct {
    const MossBacktrace *backtrace;
    const MossCodeRange *range; // NULL if the code is not in the table, as C's is not.
    uintptr_t return_address;
    uintptr_t stack_pointer;
    uintptr_t frame_pointer;
    uintptr_t readable_page; // The last that was checked.
} Unwinder;

// Starts at the innermost frame of Moss code. `frame_pointer` is that of the function that asks.
bool moss_unwind_start(Unwinder *unwinder, const MossBacktrace *backtrace, uintptr_t frame_pointer);

// Moves to the next frame of Moss code. Fails past the outermost, and where the stack is damaged.
bool moss_unwind_next(Unwinder *unwinder);

#endif
