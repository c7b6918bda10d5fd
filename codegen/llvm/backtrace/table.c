// The last step of backtrace.h: reads the addresses from the object, and writes the table into it.
#include "codegen/llvm/backtrace/backtrace.h"

#include "codegen/llvm/backtrace/calls.h"
#include "codegen/llvm/backtrace/dwarf.h"

#include <llvm-c/DebugInfo.h>

#include <stdlib.h>

static int compare_starts(const void *left, const void *right) {
    const MossCodeRange *first = left;
    const MossCodeRange *second = right;
    return (first->start > second->start) - (first->start < second->start);
}

// A function that has no lines, so that a debugger steps over it, is one range.
static CodeRangeList find_calls(Emitter *emitter, Arena *scratch, ObjectBytes object) {
    CodeRangeList ranges =
        dwarf_marked_ranges(scratch, object_section(scratch, object, ".debug_line"));
    ObjectFunctionList functions = object_functions(scratch, object);
    for (uint32_t i = 0; i < functions.count; i++) {
        ObjectFunction symbol = functions.items[i];
        LLVMValueRef function = LLVMGetNamedFunction(emitter->module, symbol.name);
        if (!function || LLVMGetSubprogram(function)) continue;
        uint32_t mark = mark_new(calls_add_function(emitter, symbol.name), false);
        VECTOR_PUSH(scratch, &ranges, mark_range(mark, symbol.start, symbol.end));
    }
    if (ranges.count > 0) qsort(ranges.items, ranges.count, sizeof *ranges.items, compare_starts);
    for (uint32_t i = 1; i < ranges.count; i++) {
        MossCodeRange *before = &ranges.items[i - 1];
        if (before->end > ranges.items[i].start) before->end = ranges.items[i].start;
    }
    return ranges;
}

// Cuts each range where its frame changes. Both lists are in order.
static CodeRangeList add_frames(Arena *scratch, CodeRangeList calls, CodeRangeList frames) {
    CodeRangeList pieces = {0};
    uint32_t next = 0;
    for (uint32_t i = 0; i < calls.count; i++) {
        for (MossCodeRange rest = calls.items[i]; rest.start < rest.end;) {
            while (next < frames.count && frames.items[next].end <= rest.start) next++;
            MossCodeRange piece = rest;
            if (next < frames.count) {
                const MossCodeRange *frame = &frames.items[next];
                bool is_inside = frame->start <= rest.start;
                uint32_t change = is_inside ? frame->end : frame->start;
                if (change < piece.end) piece.end = change;
                piece.frame_size = is_inside ? frame->frame_size : 0;
                piece.saved_frame_pointer = is_inside ? frame->saved_frame_pointer : 0;
            }
            VECTOR_PUSH(scratch, &pieces, piece);
            rest.start = piece.end;
        }
    }
    return pieces;
}

static ObjectBytes write_table(Arena *scratch, const Backtrace *backtrace, CodeRangeList ranges) {
    MossCallTable header = {ranges.count, backtrace->calls.count};
    Text table = {0};
    text_append_bytes(scratch, &table, &header, sizeof header);
    for (uint32_t i = 0; i < ranges.count; i++) {
        text_append_bytes(scratch, &table, &ranges.items[i], sizeof(MossCodeRange));
    }
    text_append_bytes(scratch, &table, backtrace->calls.items,
                      header.call_count * sizeof(MossCall));
    text_append_bytes(scratch, &table, text_string(&backtrace->strings), backtrace->strings.count);
    return (ObjectBytes){table.items, table.count};
}

const char *backtrace_add_table(Emitter *emitter, const char *object, size_t *size) {
    if (!emitter->backtrace) return object;
    ObjectBytes old = {object, *size};
    Arena scratch = {0};
    CodeRangeList ranges = find_calls(emitter, &scratch, old);
    if (!emitter_keeps_frame_pointers(emitter)) {
        ObjectBytes frames = object_section(&scratch, old, ".debug_frame");
        ranges = add_frames(&scratch, ranges, dwarf_sized_frames(&scratch, frames));
    }
    ObjectBytes whole = object_replace_section(emitter->arena, old, CALL_TABLE_SECTION,
                                               write_table(&scratch, emitter->backtrace, ranges));
    arena_free(&scratch);
    if (!whole.start) {
        report_internal_error(emitter->program->context, "the backtrace table",
                              "the object has no section for it");
    }
    *size = whole.size;
    return whole.start;
}
