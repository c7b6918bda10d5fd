// The part of scratch memory that does not fit on the stack.
#include "runtime/rat/scratch.h"

Limb *moss_scratch_spill(Scratch *scratch, size_t count) {
    size_t size = sizeof(Spill) + limbs_byte_count(count);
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
