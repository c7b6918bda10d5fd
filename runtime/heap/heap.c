// Allocates cells and buffers. Small ones have no header: they are cut from runs of one size, and
// wait on the free list of that size to be used again. Before the heap grows, runs that have no
// cell in use are swept off the lists, so that their memory can serve any size.
#include "runtime/heap/heap.h"

#include <stdbool.h>

// A sweep that keeps a cell has looked at it for nothing, so the next one waits until the system
// has been asked for this many more bytes for each. That keeps sweeping linear in all.
enum { DEBT_PER_KEPT_CELL = 16 };

// Both counts are zero between sweeps.
typedef struct {
    uint32_t free_cells;
    uint32_t swept_cells;
    char cells[];
} Run;

void *moss_rt_free_lists[HEAP_SMALL_CLASSES];
static uint64_t sweep_debt;

static size_t run_capacity(size_t size) {
    return (HEAP_RUN_SIZE - HEAP_BLOCK_HEADER_SIZE - sizeof(Run)) / size;
}

static Run *run_of(void *cell) {
    return (Run *)((char *)cell - ((uintptr_t)cell % HEAP_RUN_SIZE) + HEAP_BLOCK_HEADER_SIZE);
}

// Chains a new run in order of address, so that cells made together lie together.
__attribute__((noinline)) static void *new_run(size_t size) {
    Run *run = moss_block_allocate_run();
    *run = (Run){0};
    char *last = run->cells + ((run_capacity(size) - 1) * size);
    for (char *cell = run->cells; cell < last; cell += size) *(void **)cell = cell + size;
    *(void **)last = NULL;
    return run->cells;
}

// Frees the runs that have all their cells on the list, each once its last cell is off it.
static void sweep_list(void **link, size_t capacity) {
    for (void **cell = *link; cell != NULL; cell = *cell) run_of(cell)->free_cells++;
    for (void **cell = *link; cell != NULL; cell = *link) {
        Run *run = run_of(cell);
        bool is_unused = run->free_cells == capacity;
        if (is_unused) {
            *link = *cell;
        } else {
            link = cell;
            sweep_debt += DEBT_PER_KEPT_CELL;
        }
        if (++run->swept_cells < run->free_cells) continue;
        *run = (Run){0};
        if (is_unused) moss_block_free(run);
    }
}

void moss_heap_sweep(size_t wanted) {
    if (sweep_debt > wanted) {
        sweep_debt -= wanted;
        return;
    }
    sweep_debt = 0;
    for (size_t i = 1; i < HEAP_SMALL_CLASSES; i++) {
        sweep_list(&moss_rt_free_lists[i], run_capacity(i * MOSS_HEAP_GRAIN));
    }
}

void *moss_heap_take(void **free_lists, size_t size) {
    if (size > MOSS_SMALL_LIMIT) return moss_block_allocate(size);
    void **list = &free_lists[size / MOSS_HEAP_GRAIN];
    void **cell = *list != NULL ? *list : new_run(size);
    *list = *cell;
    return cell;
}

void moss_heap_give(void **free_lists, void *memory, size_t size) {
    if (size > MOSS_SMALL_LIMIT) {
        moss_block_free(memory);
        return;
    }
    void **list = &free_lists[size / MOSS_HEAP_GRAIN];
    *(void **)memory = *list;
    *list = memory;
}

void *moss_rt_allocate(size_t size) {
    if (moss_program.debug_heap) return moss_debug_allocate(size);
    return moss_heap_take(moss_rt_free_lists, size);
}

void moss_rt_free(void *block, size_t size) {
    if (moss_program.debug_heap) {
        moss_debug_free(block, size);
    } else {
        moss_heap_give(moss_rt_free_lists, block, size);
    }
}

// Its time goes in the copy, so a copy of the allocator inside it would only add bytes.
__attribute__((minsize)) void *moss_heap_grow(void *memory, size_t old_size, size_t new_size,
                                              size_t used) {
    if (old_size > MOSS_SMALL_LIMIT && !moss_program.debug_heap) {
        return moss_block_grow(memory, new_size, used);
    }
    void *grown = moss_rt_allocate(new_size);
    __builtin_memcpy(grown, memory, used);
    moss_rt_free(memory, old_size);
    return grown;
}
