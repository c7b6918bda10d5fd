// The part of scratch memory that does not fit on the stack.
#include "runtime/rat/scratch.h"

#include "runtime/heap/heap.h"

Limb *moss_scratch_spill(Scratch *scratch, size_t count) {
    // A ratio keeps its sizes in 32 bits, and so does GMP.
    if (count > INT32_MAX / 2) moss_out_of_memory();
    size_t size = sizeof(Spill) + heap_size_of(count, sizeof(Limb));
    Spill *spill = moss_rt_allocate(size);
    *spill = (Spill){.next = scratch->spills, .size = size};
    scratch->spills = spill;
    return spill->limbs;
}

void moss_scratch_end(Scratch *scratch) {
    while (scratch->spills != NULL) {
        Spill *spill = scratch->spills;
        scratch->spills = spill->next;
        moss_rt_free(spill, spill->size);
    }
}
