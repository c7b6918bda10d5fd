// Tests the allocator without its checking layer, and postponed destruction.
#include "runtime/heap/heap.h"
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
    size_t size = held->size + random_size(seed);
    held->memory = moss_heap_grow(held->memory, held->size, size, held->size);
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
    }
}

static void small_cells_go_through_the_exported_lists(void **state) {
    (void)state;
    void **list = &moss_rt_free_lists[24 / MOSS_HEAP_GRAIN];
    void **cell = moss_rt_allocate(24);
    void *next = *list;
    moss_rt_free(cell, 24);
    assert_ptr_equal(*list, cell);
    assert_ptr_equal(*cell, next);
    assert_ptr_equal(moss_rt_allocate(24), cell);
    moss_rt_free(cell, 24);
}

// This needs a heap that nothing has used yet.
static void freed_neighbours_merge_and_blocks_grow_in_place(void **state) {
    (void)state;
    void *blocks[4];
    for (size_t i = 0; i < COUNT_OF(blocks); i++) blocks[i] = moss_rt_allocate(1000);
    moss_rt_free(blocks[0], 1000);
    moss_rt_free(blocks[2], 1000);
    moss_rt_free(blocks[1], 1000);
    assert_ptr_equal(moss_rt_allocate(3000), blocks[0]);
    assert_ptr_equal(moss_heap_grow(blocks[3], 1000, 64000, 1000), blocks[3]);
}

// One cell in a thousand stays, marked, while sweeps hand the runs around it to other sizes.
static void sweeping_spares_cells_in_use(void **state) {
    (void)state;
    static Held cells[20000];
    static Held kept[MOSS_SMALL_LIMIT / MOSS_HEAP_GRAIN * COUNT_OF(cells) / 1000];
    size_t kept_count = 0;
    for (size_t size = MOSS_HEAP_GRAIN; size <= MOSS_SMALL_LIMIT; size += MOSS_HEAP_GRAIN) {
        for (size_t i = 0; i < COUNT_OF(cells); i++) {
            cells[i] = (Held){.memory = moss_rt_allocate(size), .size = size};
            mark(&cells[i], (uint8_t)(i + size));
        }
        for (size_t i = 0; i < COUNT_OF(cells); i++) {
            Held *held = &cells[i * 7919 % COUNT_OF(cells)];
            check_marks(held);
            if (i % 1000 == 0) {
                kept[kept_count++] = *held;
            } else {
                moss_rt_free(held->memory, size);
            }
        }
        moss_heap_sweep(SIZE_MAX);
        size_t listed = 0;
        for (void **cell = moss_rt_free_lists[size / MOSS_HEAP_GRAIN]; cell; cell = *cell) listed++;
        assert_true(listed * size <= 100 * HEAP_RUN_SIZE);
    }
    for (size_t i = 0; i < kept_count; i++) check_marks(&kept[i]);
}

typedef struct Link {
    MossCell cell;
    struct Link *next;
} Link;

static int destroyed_links;

static void destroy_link(MossCell *cell, uint32_t depth) {
    assert_in_range(depth, 0, MOSS_DESTROY_DEPTH);
    if (depth == MOSS_DESTROY_DEPTH) {
        moss_rt_postpone(cell, destroy_link);
        return;
    }
    Link *link = (Link *)cell;
    if (link->next != NULL) destroy_link(&link->next->cell, depth + 1);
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
    assert_int_equal(moss_rt_postponed_count, CHAINS);
    moss_rt_destroy_postponed();
    assert_int_equal(moss_rt_postponed_count, 0);
    assert_int_equal(destroyed_links, CHAINS * LINKS);
}

static int32_t run_tests_in_order(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(freed_neighbours_merge_and_blocks_grow_in_place),
        cmocka_unit_test(allocations_never_overlap),
        cmocka_unit_test(small_cells_go_through_the_exported_lists),
        cmocka_unit_test(sweeping_spares_cells_in_use),
        cmocka_unit_test(postponed_cells_are_all_destroyed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

RUN_IN_RUNTIME(run_tests_in_order, 0);
