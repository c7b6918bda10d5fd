// The table from which a program prints its own backtrace, after Go's `pclntab`. For each return
// address it gives the calls in the source that the address stands for, and where the next return
// address lies. The compiler writes it (codegen/llvm/backtrace), so the runtime reads no object
// format and no DWARF.
#ifndef MOSS_RUNTIME_SHARED_CALL_TABLE_H
#define MOSS_RUNTIME_SHARED_CALL_TABLE_H

#include "runtime/abi.h"

// The ranges follow this header in order of address, then the calls, then the strings.
typedef struct {
    uint32_t range_count;
    uint32_t call_count;
} MossCallTable;

// A stretch of machine code. A return address belongs to the range that holds the byte before it.
typedef struct {
    uint32_t start; // Both count from MossBacktrace's `code`.
    uint32_t end;
    uint32_t call; // The innermost, or MOSS_NO_CALL in code that only the compiler knows of.

    // The distance from the stack pointer to the end of the frame, whose last word is the return
    // address. Zero if the function keeps a frame pointer.
    uint32_t frame_size;
    uint16_t saved_frame_pointer; // How far below that end the register is saved, or zero.
    uint16_t is_outermost;        // The function is called by the runtime or by C.
} MossCodeRange;

enum { MOSS_NO_CALL = 0 };

// A line of a backtrace.
typedef struct {
    uint32_t function; // This and `file` are offsets in the strings; equal strings have one offset.
    uint32_t file;     // Empty for a derived function.
    uint32_t line;     // Zero if it is not known.
    uint32_t inlined_at; // An earlier call, or MOSS_NO_CALL.
} MossCall;

struct MossBacktrace {
    // Only this refers to the printer, so a program that has no table does not link that either.
    void (*print)(const MossBacktrace *backtrace, MossSite site);
    const char *code;
    const MossCallTable *table;
};

// Prints the running calls on standard error, below a message that has named `site`.
void moss_rt_print_backtrace(const MossBacktrace *backtrace, MossSite site);

#endif
