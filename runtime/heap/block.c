// Blocks of any size. Most are cut from arenas, and merge with their free neighbours when freed.
// A big one is a mapping of its own, which grows without being copied and goes back to the system.
#include "runtime/heap/heap.h"

#include "runtime/os/os.h"
#include "runtime/shared/word.h"

// The grain puts the items of a list, after both headers, where vector instructions like them.
enum { GRAIN = 32, HEADER_SIZE = HEAP_BLOCK_HEADER_SIZE, BIN_COUNT = WORD_BITS };
enum { IS_FREE = 1, FOLLOWS_FREE = 2, STARTS_ARENA = 4, IS_MAPPED = 8 };

enum {
    LEAST_MAPPED_SIZE = 256 << 10,

    LEAST_ARENA_SIZE = 1 << 20,
    GREATEST_ARENA_SIZE = 64 << 20,
    SPARE_BYTES_LIMIT = 64 << 20,
};

// Only a free block has the links, and it repeats its size in its last word. No two free blocks
// touch. An arena ends with a header of size zero.
typedef struct Block {
    uint64_t header; // The size, with flags in its low bits.
    struct Block *next;
    struct Block *previous;
} Block;

static Block *bins[BIN_COUNT]; // Free blocks, in two bins for each doubling of size.
static uint64_t filled_bins;
static size_t arena_bytes;
static size_t free_bytes;

// A program that frees a mapping tends to want another like it, so the last few are kept. As much
// goes back, oldest first, as the system is next asked for, so they do not raise the peak.
enum { SPARE_MAPPING_COUNT = 8, SPARE_WASTE_FACTOR = 4 };
static Block *spare_mappings[SPARE_MAPPING_COUNT];
static size_t next_spare;

static size_t block_size(const Block *block) {
    return (size_t)(block->header & ~(uint64_t)(GRAIN - 1));
}

static Block *block_at(void *base, size_t offset) {
    return (Block *)((char *)base + offset);
}

static Block *block_of(void *memory) {
    return (Block *)((char *)memory - HEADER_SIZE);
}

static void *block_memory(Block *block) {
    return (char *)block + HEADER_SIZE;
}

static size_t block_size_for(size_t size) {
    if (size > HEAP_SIZE_LIMIT) moss_out_of_memory();
    return heap_round_up(size + HEADER_SIZE, GRAIN);
}

static int bin_of(size_t size) {
    int power = word_bit_length(size / GRAIN / 2);
    return (2 * power) + (int)((size / (GRAIN / 2) >> power) & 1);
}

static void bin_add(Block *block, size_t size, uint64_t flags) {
    int bin = bin_of(size);
    *block = (Block){.header = size | flags | IS_FREE, .next = bins[bin]};
    if (block->next != NULL) block->next->previous = block;
    bins[bin] = block;
    filled_bins |= (uint64_t)1 << bin;
    free_bytes += size;

    Block *after = block_at(block, size);
    ((uint64_t *)after)[-1] = size;
    after->header |= FOLLOWS_FREE;
}

// Returns the block's size.
static size_t bin_remove(Block *block) {
    size_t size = block_size(block);
    int bin = bin_of(size);
    *(block->previous != NULL ? &block->previous->next : &bins[bin]) = block->next;
    if (block->next != NULL) block->next->previous = block->previous;
    if (bins[bin] == NULL) filled_bins &= ~((uint64_t)1 << bin);
    free_bytes -= size;
    return size;
}

static Block *find_free_block(size_t size) {
    int bin = bin_of(size);
    if (bins[bin] != NULL && block_size(bins[bin]) >= size) return bins[bin];
    uint64_t larger = filled_bins & (~(uint64_t)1 << bin);
    return larger != 0 ? bins[__builtin_ctzll(larger)] : NULL;
}

static void drop_spare(Block **spare) {
    if (*spare != NULL) moss_os_unmap(*spare, block_size(*spare));
    *spare = NULL;
}

static void prepare_to_grow(size_t size) {
    size_t dropped = 0;
    for (size_t i = 0; i < SPARE_MAPPING_COUNT && dropped < size; i++) {
        Block **spare = &spare_mappings[(next_spare + i) % SPARE_MAPPING_COUNT];
        if (*spare != NULL) dropped += block_size(*spare);
        drop_spare(spare);
    }
    moss_heap_sweep(size);
}

// The smallest spare mapping with a size in the range, or NULL.
static void *take_spare(size_t least, size_t most) {
    Block **best = NULL;
    for (Block **spare = spare_mappings; spare < spare_mappings + SPARE_MAPPING_COUNT; spare++) {
        if (*spare == NULL || block_size(*spare) < least || block_size(*spare) > most) continue;
        best = spare;
        most = block_size(*spare);
    }
    if (best == NULL) return NULL;
    Block *mapping = *best;
    *best = NULL;
    return block_memory(mapping);
}

// Arenas grow with the heap, but shrink to fit what the system still has.
static Block *sweep_or_add_arena(size_t needed) {
    size_t size = LEAST_ARENA_SIZE;
    while (size < GREATEST_ARENA_SIZE && (size < arena_bytes / 2 || size < 2 * needed)) size *= 2;
    prepare_to_grow(size);
    Block *swept = find_free_block(needed);
    if (swept != NULL) return swept;
    for (; size >= needed + GRAIN; size /= 2) {
        Block *arena = moss_os_map(size);
        if (arena == NULL) continue;
        arena_bytes += size;
        block_at(arena, size - GRAIN)->header = 0;
        bin_add(arena, size - GRAIN, STARTS_ARENA);
        return arena;
    }
    return NULL;
}

// Puts `size` of the `available` bytes at `block` to use, and frees the rest.
static void *claim(Block *block, size_t size, size_t available) {
    block->header = size | (block->header & (FOLLOWS_FREE | STARTS_ARENA));
    if (available > size) {
        bin_add(block_at(block, size), available - size, 0);
    } else {
        block_at(block, size)->header &= ~(uint64_t)FOLLOWS_FREE;
    }
    return block_memory(block);
}

static void *claim_mapping(Block *mapping, size_t size) {
    if (mapping == NULL) moss_out_of_memory();
    mapping->header = size | IS_MAPPED;
    return block_memory(mapping);
}

void *moss_block_allocate(size_t size) {
    size_t needed = block_size_for(size);
    if (needed < LEAST_MAPPED_SIZE) {
        Block *block = find_free_block(needed);
        if (block == NULL) block = sweep_or_add_arena(needed);
        if (block != NULL) return claim(block, needed, bin_remove(block));
    }
    void *spare =
        needed < SPARE_BYTES_LIMIT ? take_spare(needed, SPARE_WASTE_FACTOR * needed) : NULL;
    if (spare != NULL) return spare;
    prepare_to_grow(needed);
    return claim_mapping(moss_os_map(needed), needed);
}

static size_t gap_before_run(const Block *block) {
    return (0 - (uintptr_t)block) % HEAP_RUN_SIZE;
}

// The hole that a run left is just large enough. A block of twice the size has room wherever it is.
static Block *find_room_for_run(void) {
    Block *block = find_free_block(HEAP_RUN_SIZE);
    if (block != NULL && block_size(block) >= gap_before_run(block) + HEAP_RUN_SIZE) return block;
    block = find_free_block(2 * HEAP_RUN_SIZE);
    return block != NULL ? block : sweep_or_add_arena(2 * HEAP_RUN_SIZE);
}

void *moss_block_allocate_run(void) {
    Block *block = find_room_for_run();
    if (block == NULL) moss_out_of_memory();
    size_t available = bin_remove(block);
    size_t gap = gap_before_run(block);
    Block *run = block_at(block, gap);
    if (gap > 0) {
        run->header = 0;
        bin_add(block, gap, block->header & STARTS_ARENA);
    }
    return claim(run, HEAP_RUN_SIZE, available - gap);
}

static void free_in_arena(Block *block) {
    size_t size = block_size(block);
    Block *after = block_at(block, size);
    if (after->header & IS_FREE) size += bin_remove(after);
    if (block->header & FOLLOWS_FREE) {
        block = (Block *)((char *)block - ((uint64_t *)block)[-1]);
        size += bin_remove(block);
    }
    uint64_t starts_arena = block->header & STARTS_ARENA;
    bool fills_arena = starts_arena && block_size(block_at(block, size)) == 0;
    if (fills_arena && free_bytes + size > SPARE_BYTES_LIMIT) {
        arena_bytes -= size + GRAIN;
        moss_os_unmap(block, size + GRAIN);
    } else {
        bin_add(block, size, starts_arena);
    }
}

void moss_block_free(void *memory) {
    if (memory == NULL) return;
    Block *block = block_of(memory);
    if (!(block->header & IS_MAPPED)) {
        free_in_arena(block);
        return;
    }
    if (block_size(block) > SPARE_BYTES_LIMIT / 4) {
        moss_os_unmap(block, block_size(block));
        return;
    }
    Block **spare = &spare_mappings[next_spare++ % SPARE_MAPPING_COUNT];
    drop_spare(spare);
    *spare = block;
}

static void *move_block(void *to, void *from, size_t used) {
    __builtin_memcpy(to, from, used);
    moss_block_free(from);
    return to;
}

void *moss_block_grow(void *memory, size_t size, size_t used) {
    if (memory == NULL) return moss_block_allocate(size);
    Block *block = block_of(memory);
    size_t present = block_size(block);
    size_t needed = block_size_for(size);
    if (needed <= present) return memory;
    // What has grown this far is likely to go on, so a much larger mapping is no waste.
    void *moved = needed >= LEAST_MAPPED_SIZE ? take_spare(needed, SIZE_MAX) : NULL;
    if (moved != NULL) return move_block(moved, memory, used);
    if (block->header & IS_MAPPED) {
        prepare_to_grow(needed - present);
        return claim_mapping(moss_os_remap(block, present, needed), needed);
    }
    Block *after = block_at(block, present);
    if ((after->header & IS_FREE) && present + block_size(after) >= needed) {
        return claim(block, needed, present + bin_remove(after));
    }
    return move_block(moss_block_allocate(size), memory, used);
}
