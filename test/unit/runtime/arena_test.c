// Tests when the heap asks the system for memory and gives it back, by counting calls and bytes.
#include "runtime/heap/heap.h"
#include "test/unit/runtime/counted_memory.h"
#include "test/unit/runtime/support.h"

#define MEGABYTE ((size_t)1 << 20)

// Doubles a block, as a growing list does, up to `size` bytes.
static void *grow_to(size_t size) {
    uint64_t *memory = moss_block_allocate(2048);
    *memory = size;
    for (size_t present = 2048; present < size; present *= 2) {
        memory = moss_block_grow(memory, 2 * present, sizeof *memory);
    }
    assert_int_equal(*memory, size);
    return memory;
}

static void *make_chain(size_t bytes) {
    void **chain = NULL;
    for (size_t total = 0; total < bytes; total += MOSS_SMALL_LIMIT) {
        void **cell = moss_rt_allocate(MOSS_SMALL_LIMIT);
        *cell = chain;
        chain = cell;
    }
    return chain;
}

static void free_chain(void **chain) {
    while (chain != NULL) {
        void **cell = chain;
        chain = *cell;
        moss_rt_free(cell, MOSS_SMALL_LIMIT);
    }
}

static void assert_settles_after(int rounds, void (*round)(void)) {
    for (int i = 0; i < rounds; i++) round();
    size_t calls = counted_memory.calls;
    for (int i = 0; i < 100; i++) round();
    assert_int_equal(counted_memory.calls, calls);
}

static void regrow_a_list(void) {
    moss_rt_free(grow_to(64 * MEGABYTE), 64 * MEGABYTE);
}

static void a_list_regrown_in_rounds_needs_the_system_once(void **state) {
    (void)state;
    assert_settles_after(1, regrow_a_list);
    assert_in_range(counted_memory.peak, 64 * MEGABYTE, 70 * MEGABYTE);
}

static void alternate_cells_and_lists(void) {
    void *list = grow_to(8 * MEGABYTE);
    free_chain(make_chain(8 * MEGABYTE));
    moss_rt_free(list, 8 * MEGABYTE);
    moss_rt_free(moss_rt_allocate(12 * MEGABYTE), 12 * MEGABYTE);
}

static void rounds_with_phases_of_different_shapes_settle(void **state) {
    (void)state;
    assert_settles_after(3, alternate_cells_and_lists);
    assert_in_range(counted_memory.peak, 16 * MEGABYTE, 36 * MEGABYTE);
}

static void use_a_huge_block(void) {
    moss_rt_free(moss_rt_allocate(500 * MEGABYTE), 500 * MEGABYTE);
}

static void a_huge_block_goes_back_at_once_unless_it_is_wanted_again(void **state) {
    (void)state;
    use_a_huge_block();
    assert_in_range(counted_memory.mapped, 0, 64 * MEGABYTE);
    assert_settles_after(1, use_a_huge_block);
}

static void a_small_list_takes_only_its_part_of_a_spare_mapping(void **state) {
    (void)state;
    for (int round = 0; round < 40; round++) {
        moss_rt_free(moss_rt_allocate(15 * MEGABYTE), 15 * MEGABYTE);
        grow_to(MEGABYTE / 4);
    }
    assert_in_range(counted_memory.peak, 25 * MEGABYTE, 38 * MEGABYTE);
}

static void spare_memory_does_not_raise_the_peak(void **state) {
    (void)state;
    free_chain(make_chain(40 * MEGABYTE));
    for (size_t size = 30 * MEGABYTE; size <= 100 * MEGABYTE; size += 10 * MEGABYTE) {
        moss_rt_free(moss_rt_allocate(size), size);
    }
    assert_in_range(counted_memory.peak, 100 * MEGABYTE, 125 * MEGABYTE);
}

static void idle_memory_goes_back_in_the_end(void **state) {
    (void)state;
    free_chain(make_chain(20 * MEGABYTE));
    assert_in_range(counted_memory.mapped, 20 * MEGABYTE, 26 * MEGABYTE);
    for (int i = 0; i < 1000; i++) free_chain(make_chain(MEGABYTE));
    assert_in_range(counted_memory.mapped, MEGABYTE, 6 * MEGABYTE);
}

// Every arena has a survivor in it, so none can go back whole.
static void free_space_between_survivors_goes_back_at_a_limit(void **state) {
    (void)state;
    counted_memory.limit = 64 * MEGABYTE;
    void *spaces[50];
    uint64_t *survivors[COUNT_OF(spaces)];
    for (size_t i = 0; i < COUNT_OF(spaces); i++) {
        spaces[i] = moss_rt_allocate(MEGABYTE - 100000);
        survivors[i] = moss_rt_allocate(100000);
        *survivors[i] = i;
    }
    for (size_t i = 0; i < COUNT_OF(spaces); i++) moss_rt_free(spaces[i], MEGABYTE - 100000);
    moss_rt_free(moss_rt_allocate(50 * MEGABYTE), 50 * MEGABYTE);
    assert_heap_is_sound();
    for (size_t i = 0; i < COUNT_OF(spaces); i++) {
        assert_int_equal(*survivors[i], i);
        moss_rt_free(survivors[i], 100000);
    }
}

// Blocks come and go under a limit that forces arenas to be cut again and again.
static void cut_arenas_keep_what_is_in_use(void **state) {
    (void)state;
    counted_memory.limit = 96 * MEGABYTE;
    uint64_t seed = 9;
    uint64_t *blocks[16] = {0};
    for (int round = 0; round < 5000; round++) {
        uint64_t **block = &blocks[random_below(&seed, COUNT_OF(blocks))];
        size_t words = 200 + random_below(&seed, (size_t)1 << (9 + random_below(&seed, 11)));
        if (*block == NULL) {
            *block = moss_block_allocate(words * 8);
        } else {
            size_t present = **block;
            assert_int_equal((*block)[present - 1], present);
            if (words <= present) moss_block_free(*block);
            *block = words > present ? moss_block_grow(*block, words * 8, 8) : NULL;
        }
        if (*block != NULL) **block = (*block)[words - 1] = words;
        if (round % 50 == 0) {
            size_t room = counted_memory.limit - moss_rt_heap.used;
            moss_block_free(moss_block_allocate(room - (8 * MEGABYTE)));
        }
        assert_heap_is_sound();
    }
}

static int32_t run_all(void) {
    const struct CMUnitTest tests[] = {
        HEAP_TEST(a_list_regrown_in_rounds_needs_the_system_once),
        HEAP_TEST(rounds_with_phases_of_different_shapes_settle),
        HEAP_TEST(a_huge_block_goes_back_at_once_unless_it_is_wanted_again),
        HEAP_TEST(a_small_list_takes_only_its_part_of_a_spare_mapping),
        HEAP_TEST(spare_memory_does_not_raise_the_peak),
        HEAP_TEST(idle_memory_goes_back_in_the_end),
        HEAP_TEST(free_space_between_survivors_goes_back_at_a_limit),
        HEAP_TEST(cut_arenas_keep_what_is_in_use),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

RUN_IN_RUNTIME(run_all, 0);
