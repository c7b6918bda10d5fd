// Stored one by one, the n prefixes of a string would take n * n / 2 bytes. The evaluator makes a
// slice point into the items of what it was cut from, so slices are found by merging intervals:
// the strings and lists that the program uses are sorted by address, and each run of overlapping
// ones becomes one buffer.
//
//     s[0..<40]  s[30..<90]  s[500..<560]    =>    two buffers, s[0..<90] and s[500..<560]
//
// Invariant: each item of a buffer is in some constant that the program uses. The rest of `s` is
// never stored, and addresses decide only what overlaps, so the output is the same on every run.
#include "codegen/llvm/values/constant_slices.h"

#include "sema/types/constant_walk.h"

#include <stdlib.h>

enum {
    SHORTEST_SHARED_STRING = 24, // A copy of less costs no more than the value that points at it.
    MINOR_SHARE = 8,             // Less than this part of a buffer is stored apart from it.
};

// The memory that holds a constant's bytes or the pointers to its items.
typedef struct {
    uintptr_t start;
    uintptr_t end;
    const Constant *constant;
} Window;

static void add_constants_of(ConstantWalk *walk, const IrFunction *function) {
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        IrInstructionList instructions = function->blocks.items[b]->instructions;
        for (uint32_t i = 0; i < instructions.count; i++) {
            const IrInstruction *instruction = &instructions.items[i];
            if (instruction->opcode == IR_GLOBAL)
                constant_walk_add(walk, instruction->global->value);
            for (uint32_t o = 0; o < instruction->operands.count; o++) {
                const Constant *constant = instruction->operands.items[o].constant;
                if (constant) constant_walk_add(walk, constant);
            }
        }
    }
}

// The window is empty if the constant is not worth sharing.
static Window window_of(const Constant *constant) {
    uintptr_t start = 0;
    size_t size = 0;
    if (constant->type->kind == TYPE_LIST) {
        start = (uintptr_t)constant->items;
        size = constant->count * sizeof(Constant *);
    } else if (constant->type->kind == TYPE_STR &&
               constant->string.length >= SHORTEST_SHARED_STRING) {
        start = (uintptr_t)constant->string.bytes;
        size = constant->string.length;
    }
    return (Window){start, start + size, constant};
}

static int compare_windows(const void *left, const void *right) {
    const Window *a = left;
    const Window *b = right;
    if (a->start != b->start) return a->start < b->start ? -1 : 1;
    return (a->end > b->end) - (a->end < b->end);
}

static bool is_minor(uintptr_t part, uintptr_t size) {
    return part < size / MINOR_SHARE;
}

// The optimiser may yet find a long constant unused, as when only its length is read. A few short
// slices of it are stored apart, so that they do not keep it in the executable.
static bool keeps_minor_apart(const Window *run, uint32_t count, uintptr_t size) {
    uintptr_t total = 0;
    for (uint32_t i = 0; i < count; i++) {
        bool is_repeated = i > 0 && compare_windows(&run[i - 1], &run[i]) == 0;
        uintptr_t own = run[i].end - run[i].start;
        if (!is_repeated && is_minor(own, size)) total += own;
    }
    return is_minor(total, size);
}

static void share_buffer(Emitter *emitter, const Window *run, uint32_t count, uintptr_t size) {
    Constant *buffer = arena_copy(emitter->arena, run->constant, sizeof(Constant));
    bool is_string = buffer->type->kind == TYPE_STR;
    size_t slot_size = is_string ? 1 : sizeof(Constant *);
    if (is_string) {
        buffer->string.length = size;
    } else {
        buffer->type = type_list(emitter->program->types, buffer->type->item, UNSIZED);
        buffer->count = size / slot_size;
    }
    bool skips_minor = keeps_minor_apart(run, count, size);
    for (uint32_t i = 0; i < count; i++) {
        if (skips_minor && is_minor(run[i].end - run[i].start, size)) continue;
        ConstantSlice *slice = ARENA_NEW(emitter->arena, ConstantSlice);
        *slice = (ConstantSlice){buffer, (run[i].start - run->start) / slot_size};
        map_set(emitter->arena, &emitter->constant_slices, run[i].constant, slice);
    }
}

static void merge_windows(Emitter *emitter, Window *windows, uint32_t count) {
    if (count > 1) qsort(windows, count, sizeof *windows, compare_windows);
    for (uint32_t first = 0, next = 0; first < count; first = next) {
        uintptr_t end = windows[first].end;
        for (; next < count && windows[next].start < end; next++) {
            if (windows[next].end > end) end = windows[next].end;
        }
        if (next - first == 1) continue;
        share_buffer(emitter, windows + first, next - first, end - windows[first].start);
    }
}

void constant_slices_find(Emitter *emitter) {
    Arena scratch = {0};
    ConstantWalk walk = {.scratch = &scratch};
    IrFunctionList functions = emitter->program->functions;
    for (uint32_t i = 0; i < functions.count; i++) add_constants_of(&walk, functions.items[i]);
    VECTOR(Window) windows = {0};
    for (const Constant *constant; (constant = constant_walk_next(&walk));) {
        Window window = window_of(constant);
        if (window.start < window.end) VECTOR_PUSH(&scratch, &windows, window);
    }
    merge_windows(emitter, windows.items, windows.count);
    arena_free(&scratch);
}

ConstantSlice constant_slice_of(const Emitter *emitter, const Constant *constant) {
    const ConstantSlice *slice = map_get(&emitter->constant_slices, constant);
    return slice ? *slice : (ConstantSlice){constant, 0};
}
