// Working memory for one operation on ratios, all freed at its end. It starts on the stack, so
// operations on numbers of a few limbs never touch the heap.
#ifndef MOSS_RUNTIME_RAT_SCRATCH_H
#define MOSS_RUNTIME_RAT_SCRATCH_H

#include "runtime/heap/heap.h"
#include "runtime/rat/limbs.h"

enum { SCRATCH_LOCAL_LIMBS = 512 };

typedef struct Spill {
    struct Spill *next;
    size_t size;
    Limb limbs[];
} Spill;

typedef struct {
    Spill *spills;
    size_t used;
    Limb local[SCRATCH_LOCAL_LIMBS];
} Scratch;

// A ratio keeps its sizes in 32 bits, and so does GMP.
static inline size_t limbs_byte_count(size_t count) {
    if (count > INT32_MAX / 2) moss_out_of_memory();
    return heap_size_of(count, sizeof(Limb));
}

Limb *moss_scratch_spill(Scratch *scratch, size_t count);
void moss_scratch_end(Scratch *scratch);

static inline void scratch_begin(Scratch *scratch) {
    scratch->spills = NULL;
    scratch->used = 0;
}

static inline Limb *scratch_limbs(Scratch *scratch, size_t count) {
    if (count > SCRATCH_LOCAL_LIMBS - scratch->used) return moss_scratch_spill(scratch, count);
    Limb *limbs = scratch->local + scratch->used;
    scratch->used += count;
    return limbs;
}

static inline Limb *scratch_copy(Scratch *scratch, Natural value, size_t size) {
    Limb *limbs = scratch_limbs(scratch, size);
    __builtin_memcpy(limbs, value.limbs, value.size * sizeof(Limb));
    __builtin_memset(limbs + value.size, 0, (size - value.size) * sizeof(Limb));
    return limbs;
}

#endif
