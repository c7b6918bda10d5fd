// Grows the heap in one large step, and asks for huge pages. A compilation touches much fresh
// memory, once, so with small pages a fifth of its time goes to page faults.
#include "driver/system/malloc_tuning.h"

#include <malloc.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#if defined(M_TOP_PAD) && defined(MADV_HUGEPAGE)

enum {
    HEAP_STEP = 2000 << 20, // About the most that mallopt takes.
    LARGEST_HEAP_BLOCK = 32 << 20,
    PROBE_SIZE = 1 << 20,
    HUGE_PAGE_SIZE = 2 << 20
};

static void grow_with_huge_pages(void) {
    mallopt(M_MMAP_THRESHOLD, LARGEST_HEAP_BLOCK);
    mallopt(M_TRIM_THRESHOLD, INT32_MAX);
    mallopt(M_TOP_PAD, HEAP_STEP);
    char *before = sbrk(0);
    void *volatile probe = malloc(PROBE_SIZE);
    free(probe);
    mallopt(M_TOP_PAD, LARGEST_HEAP_BLOCK);
    char *start = before + (-(uintptr_t)before % HUGE_PAGE_SIZE);
    char *end = sbrk(0);
    if (end > start) madvise(start, (size_t)(end - start), MADV_HUGEPAGE);
}

void malloc_tune(void) {
    // A second heap for the compiler's thread would grow a page at a time.
    mallopt(M_ARENA_MAX, 1);
    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur == RLIM_INFINITY) {
        grow_with_huge_pages();
    }
}

#else

void malloc_tune(void) {
}

#endif
