// Reads two sections of DWARF 4, as LLVM writes them for one unit of a little-endian 64-bit target.
#ifndef MOSS_CODEGEN_LLVM_BACKTRACE_DWARF_H
#define MOSS_CODEGEN_LLVM_BACKTRACE_DWARF_H

#include "codegen/llvm/backtrace/object.h"
#include "runtime/shared/call_table.h"

typedef VECTOR(MossCodeRange) CodeRangeList;

// From `.debug_line`: the code that has a mark (see calls.h), without its frame.
CodeRangeList dwarf_marked_ranges(Arena *arena, ObjectBytes section);

// From `.debug_frame` of x86-64: the code whose frame is found from the stack pointer. The ranges
// have only their frame, and are in order.
CodeRangeList dwarf_sized_frames(Arena *arena, ObjectBytes section);

// Reading past the end gives zeros.
typedef struct {
    const char *next;
    const char *end;
} DwarfReader;

static inline bool dwarf_has_more(const DwarfReader *reader) {
    return reader->next < reader->end;
}

static inline uint8_t dwarf_byte(DwarfReader *reader) {
    return dwarf_has_more(reader) ? (uint8_t)*reader->next++ : 0;
}

static inline uint64_t dwarf_fixed(DwarfReader *reader, unsigned size) {
    uint64_t number = 0;
    for (unsigned i = 0; i < size; i++) number |= (uint64_t)dwarf_byte(reader) << (8 * i);
    return number;
}

// Reads an unsigned LEB128, or steps over a signed one.
static inline uint64_t dwarf_variable(DwarfReader *reader) {
    uint64_t number = 0;
    uint8_t byte = 0x80;
    for (unsigned shift = 0; (byte & 0x80) && shift < 64; shift += 7) {
        byte = dwarf_byte(reader);
        number |= (uint64_t)(byte & 0x7F) << shift;
    }
    return number;
}

// Steps over the next bytes, and gives a reader of just those.
static inline DwarfReader dwarf_part(DwarfReader *reader, uint64_t size) {
    const char *start = reader->next;
    reader->next = size < (uint64_t)(reader->end - start) ? start + size : reader->end;
    return (DwarfReader){start, reader->next};
}

#endif
