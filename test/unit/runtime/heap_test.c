// Tests pages and blocks without the checking layer, and postponed destruction.
#include "runtime/heap/heap.h"
#include "test/unit/runtime/counted_memory.h"
#include "test/unit/runtime/support.h"

#include <string.h>

typedef struct {
    uint8_t *memory;
    size_t size;
    uint8_t mark;
} Held;

// Only the ends of a large block are marked, which is where its neighbours would trespass.
static size_t marked_size(const Held *held) {
    return held->size < 256 ? held->size : 256;
}

static void mark(Held *held, uint8_t value) {
    held->mark = value;
    memset(held->memory, value, marked_size(held));
    memset(held->memory + held->size - marked_size(held), value, marked_size(held));
}

static void check_marks(const Held *held) {
    uint8_t expected[256];
    memset(expected, held->mark, sizeof expected);
    assert_memory_equal(held->memory, expected, marked_size(held));
    assert_memory_equal(held->memory + held->size - marked_size(held), expected, marked_size(held));
}

static size_t random_size(uint64_t *seed) {
    size_t bits = random_below(seed, random_below(seed, 64) == 0 ? 21 : 14);
    return MOSS_HEAP_GRAIN * (1 + random_below(seed, (size_t)1 << bits));
}

static void grow_or_free(Held *held, uint64_t *seed) {
    check_marks(held);
    if (random_below(seed, 3) > 0) {
        moss_rt_free(held->memory, held->size);
        held->memory = NULL;
        return;
    }
    if (held->size <= MOSS_SMALL_LIMIT) return;
    size_t size = held->size + random_size(seed);
    held->memory = moss_block_grow(held->memory, size, held->size);
    check_marks(held);
    held->size = size;
}

static void allocations_never_overlap(void **state) {
    (void)state;
    static Held slots[500];
    uint64_t seed = 5;
    for (int round = 0; round < 200000; round++) {
        Held *held = &slots[random_below(&seed, COUNT_OF(slots))];
        if (held->memory != NULL) {
            grow_or_free(held, &seed);
        } else {
            held->size = random_size(&seed);
            held->memory = moss_rt_allocate(held->size);
        }
        if (held->memory != NULL) mark(held, (uint8_t)round);
        if (round % 1000 == 0) assert_heap_is_sound();
    }
}

static void size_classes_waste_at_most_a_quarter(void **state) {
    (void)state;
    size_t class_count = 0;
    for (size_t size = MOSS_HEAP_GRAIN; size <= MOSS_SMALL_LIMIT; size += MOSS_HEAP_GRAIN) {
        size_t size_class = moss_size_class(size);
        assert_in_range(size_class, size, size <= 64 ? size : size + (size / 4));
        assert_int_equal(moss_size_class(size_class), size_class);
        class_count += size_class == size;
    }
    assert_int_equal(class_count, 24);
}

enum { CELL_COUNT = 20000 };
static char *cells[CELL_COUNT];

static void shuffle_cells(uint64_t *seed) {
    for (size_t i = CELL_COUNT; i > 1; i--) {
        size_t other = random_below(seed, i);
        char *cell = cells[i - 1];
        cells[i - 1] = cells[other];
        cells[other] = cell;
    }
}

// Fills the empty places in `cells`. Counts the new cells that do not lie above the one before in
// the same page, which are those that are likely to miss the cache.
static size_t allocate_counting_jumps(size_t size) {
    size_t jumps = 0;
    uintptr_t previous = 0;
    for (size_t i = 0; i < CELL_COUNT; i++) {
        if (cells[i] != NULL) continue;
        cells[i] = heap_take(size);
        *(MossCell *)cells[i] = (MossCell){.count = 1};
        uintptr_t address = (uintptr_t)cells[i];
        jumps += address < previous || address / MOSS_PAGE_SIZE != previous / MOSS_PAGE_SIZE;
        previous = address;
    }
    return jumps;
}

static void fresh_cells_come_in_order_of_address(void **state) {
    (void)state;
    for (size_t i = 0; i < CELL_COUNT; i++) cells[i] = heap_take(32);
    for (size_t i = 1; i < CELL_COUNT; i++) assert_in_range(cells[i] - cells[i - 1], 32, 128);
}

// Cells die in random order, but for some that outlive their round.
static void the_hundredth_round_is_as_orderly_as_the_first(void **state) {
    (void)state;
    uint64_t seed = 7;
    for (size_t survivors = 0; survivors <= CELL_COUNT / 2; survivors += CELL_COUNT / 4) {
        start_afresh(NULL);
        memset(cells, 0, sizeof cells);
        size_t first_jumps = allocate_counting_jumps(32);
        for (int round = 0; round < 100; round++) {
            shuffle_cells(&seed);
            for (size_t i = survivors; i < CELL_COUNT; i++) {
                heap_give_small(cells[i]);
                cells[i] = NULL;
            }
            assert_in_range(allocate_counting_jumps(32), 1, first_jumps + 2);
        }
        assert_in_range(moss_rt_heap.used, 0, (first_jumps + 2) * MOSS_PAGE_SIZE);
    }
}

static void random_deaths_leave_little_memory_idle(void **state) {
    (void)state;
    uint64_t seed = 8;
    memset(cells, 0, sizeof cells);
    allocate_counting_jumps(48);
    for (int i = 0; i < 50 * CELL_COUNT; i++) {
        char **cell = &cells[random_below(&seed, CELL_COUNT)];
        heap_give_small(*cell);
        *cell = heap_take(48);
    }
    assert_in_range(moss_rt_heap.used, 0, CELL_COUNT * 48 * 8 / 7);
}

// One cell in a thousand stays, marked, while the pages around it go to other sizes.
static void empty_pages_serve_other_sizes(void **state) {
    (void)state;
    static Held made[CELL_COUNT];
    static Held kept[MOSS_FREE_LIST_COUNT * CELL_COUNT / 1000];
    size_t kept_count = 0;
    for (size_t size = MOSS_HEAP_GRAIN; size <= MOSS_SMALL_LIMIT; size += 5 * MOSS_HEAP_GRAIN) {
        for (size_t i = 0; i < CELL_COUNT; i++) {
            made[i] = (Held){.memory = moss_rt_allocate(size), .size = size};
            mark(&made[i], (uint8_t)(i + size));
        }
        for (size_t i = 0; i < CELL_COUNT; i++) {
            Held *held = &made[i * 7919 % CELL_COUNT];
            check_marks(held);
            if (i % 1000 == 0) {
                kept[kept_count++] = *held;
            } else {
                moss_rt_free(held->memory, size);
            }
        }
        assert_in_range(moss_rt_heap.used, 0, (kept_count + 24) * MOSS_PAGE_SIZE);
    }
    assert_in_range(counted_memory.peak, 0, 2 * CELL_COUNT * MOSS_SMALL_LIMIT);
    for (size_t i = 0; i < kept_count; i++) check_marks(&kept[i]);
}

static void freed_neighbours_merge_and_blocks_grow_in_place(void **state) {
    (void)state;
    void *blocks[4];
    for (size_t i = 0; i < COUNT_OF(blocks); i++) blocks[i] = moss_rt_allocate(2000);
    moss_rt_free(blocks[0], 2000);
    moss_rt_free(blocks[2], 2000);
    moss_rt_free(blocks[1], 2000);
    assert_ptr_equal(moss_rt_allocate(6000), blocks[0]);
    assert_ptr_equal(moss_block_grow(blocks[3], 64000, 2000), blocks[3]);
}

// The hole of the same size that comes first is not aligned, and so cannot hold a page.
static void a_page_finds_the_hole_that_another_left(void **state) {
    (void)state;
    char *page_cells[16]; // The last is the first of a second page.
    for (size_t i = 0; i < COUNT_OF(page_cells); i++) page_cells[i] = moss_rt_allocate(1024);
    moss_rt_allocate(MOSS_PAGE_SIZE);
    void *unaligned = moss_rt_allocate(MOSS_PAGE_SIZE);
    moss_rt_allocate(MOSS_PAGE_SIZE);
    for (size_t i = 0; i + 1 < COUNT_OF(page_cells); i++) moss_rt_free(page_cells[i], 1024);
    moss_rt_free(unaligned, MOSS_PAGE_SIZE);
    assert_ptr_equal(moss_rt_allocate(8), page_cells[0]);
}

typedef struct Link {
    MossCell cell;
    struct Link *next;
} Link;

static int destroyed_links;
static int running_destructors;

static void destroy_link(MossCell *cell, uint32_t depth) {
    assert_in_range(depth, 0, MOSS_DESTROY_DEPTH);
    if (depth == MOSS_DESTROY_DEPTH) {
        moss_rt_destroy_deep(cell, destroy_link);
        return;
    }
    Link *link = (Link *)cell;
    assert_in_range(++running_destructors, 1, 2 * MOSS_DESTROY_DEPTH);
    if (link->next != NULL) destroy_link(&link->next->cell, depth + 1);
    running_destructors--;
    moss_rt_free(link, sizeof *link);
    destroyed_links++;
}

static void postponed_cells_are_all_destroyed(void **state) {
    (void)state;
    enum { CHAINS = 300, LINKS = 1000 };
    for (int chain = 0; chain < CHAINS; chain++) {
        Link *head = NULL;
        for (int i = 0; i < LINKS; i++) {
            Link *link = moss_rt_allocate(sizeof *link);
            *link = (Link){.next = head};
            head = link;
        }
        destroy_link(&head->cell, 0);
    }
    assert_int_equal(destroyed_links, CHAINS * LINKS);
}

static int32_t run_all(void) {
    const struct CMUnitTest tests[] = {
        HEAP_TEST(allocations_never_overlap),
        HEAP_TEST(size_classes_waste_at_most_a_quarter),
        HEAP_TEST(fresh_cells_come_in_order_of_address),
        HEAP_TEST(the_hundredth_round_is_as_orderly_as_the_first),
        HEAP_TEST(random_deaths_leave_little_memory_idle),
        HEAP_TEST(empty_pages_serve_other_sizes),
        HEAP_TEST(freed_neighbours_merge_and_blocks_grow_in_place),
        HEAP_TEST(a_page_finds_the_hole_that_another_left),
        HEAP_TEST(postponed_cells_are_all_destroyed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

RUN_IN_RUNTIME(run_all, 0);
