// Takes the place of runtime/os/linux/memory.c, which the linker then leaves in its archive.
#include "test/unit/runtime/counted_memory.h"

#include "runtime/heap/block.h"
#include "runtime/os/os.h"
#include "test/unit/runtime/support.h"

#include <sys/mman.h>

CountedMemory counted_memory;

static bool grant(size_t size) {
    counted_memory.calls++;
    if (size > counted_memory.limit - counted_memory.mapped) return false;
    counted_memory.mapped += size;
    if (counted_memory.mapped > counted_memory.peak) counted_memory.peak = counted_memory.mapped;
    return true;
}

void *moss_os_map(size_t size) {
    if (!grant(size)) return NULL;
    void *memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    assert_ptr_not_equal(memory, MAP_FAILED);
    return memory;
}

void *moss_os_remap(void *memory, size_t old_size, size_t new_size) {
    if (!grant(new_size - old_size)) return NULL;
    void *moved = mremap(memory, old_size, new_size, MREMAP_MAYMOVE);
    assert_ptr_not_equal(moved, MAP_FAILED);
    return moved;
}

void moss_os_unmap(void *memory, size_t size) {
    counted_memory.calls++;
    counted_memory.mapped -= size;
    assert_int_equal(munmap(memory, size), 0);
}

static void assert_block_is_free(HeapBlock *block) {
    assert_int_equal(block->header & (BLOCK_IS_FREE | BLOCK_FOLLOWS_FREE), BLOCK_IS_FREE);
    assert_ptr_equal(*block->link, block);
    if (block->header & BLOCK_ENDS_ARENA) return;
    HeapBlock *after = block_at(block, block_size(block));
    assert_int_equal(after->header & (BLOCK_IS_FREE | BLOCK_FOLLOWS_FREE | BLOCK_STARTS_ARENA),
                     BLOCK_FOLLOWS_FREE);
    assert_int_equal(((uint64_t *)after)[-1], block_size(block));
}

void assert_heap_is_sound(void) {
    const MossHeap *heap = &moss_rt_heap;
    uint64_t free_bytes = 0;
    for (int bin = 0; bin < HEAP_BIN_COUNT; bin++) {
        assert_int_equal((heap->filled_bins >> bin) & 1, heap->bins[bin] != NULL);
        for (HeapBlock *block = heap->bins[bin]; block != NULL; block = block->next) {
            assert_block_is_free(block);
            free_bytes += block_size(block);
        }
    }
    assert_int_equal(heap->mapped, counted_memory.mapped);
    assert_int_equal(heap->used + free_bytes, heap->mapped);
}

int start_afresh(void **state) {
    (void)state;
    moss_rt_heap = (MossHeap){0};
    counted_memory = (CountedMemory){.limit = SIZE_MAX};
    return 0;
}

int end_soundly(void **state) {
    (void)state;
    assert_heap_is_sound();
    return 0;
}
