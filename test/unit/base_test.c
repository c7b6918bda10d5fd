// The arena, and the containers and names that live in it.
#include "frontend/base/context.h"
#include "frontend/base/map.h"

#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

enum { MANY = 100000, HUGE_SIZE = 4 * 1024 * 1024 };

static void allocations_are_zeroed_aligned_and_distinct(void **state) {
    (void)state;
    Arena arena = {0};
    char *previous = NULL;
    for (size_t size = 0; size < 2000; size++) {
        char *bytes = arena_allocate(&arena, size);
        assert_int_equal((uintptr_t)bytes % sizeof(void *), 0);
        assert_ptr_not_equal(bytes, previous);
        assert_true(size == 0 || (bytes[0] == 0 && bytes[size - 1] == 0));
        previous = memset(bytes, 1, size);
    }
    arena_free(&arena);
}

static void a_huge_allocation_leaves_the_chunk_in_use(void **state) {
    (void)state;
    Arena arena = {0};
    const char *before = arena_allocate(&arena, 8);
    memset(arena_allocate(&arena, HUGE_SIZE), 1, HUGE_SIZE);
    assert_ptr_equal(arena_allocate(&arena, 8), before + 8);
    arena_free(&arena);
}

static void the_last_vector_grows_in_place(void **state) {
    (void)state;
    Arena arena = {0};
    VECTOR(int) numbers = {0};
    VECTOR_PUSH(&arena, &numbers, 0);
    const int *first = numbers.items;
    for (int i = 1; i < 1000; i++) VECTOR_PUSH(&arena, &numbers, i);
    assert_ptr_equal(numbers.items, first);
    arena_allocate(&arena, 1);
    for (int i = 1000; i < MANY; i++) VECTOR_PUSH(&arena, &numbers, i);
    for (int i = 0; i < MANY; i++) assert_int_equal(numbers.items[i], i);
    arena_free(&arena);
}

static void text_is_always_terminated(void **state) {
    (void)state;
    Arena arena = {0};
    Text text = {0};
    assert_string_equal(text_string(&text), "");
    text_append(&arena, &text, "a");
    text_append_format(&arena, &text, "%0999d", 7);
    assert_int_equal(strlen(text_string(&text)), 1000);
    assert_int_equal(VECTOR_LAST(&text), '7');
    arena_free(&arena);
}

static void a_map_keeps_the_last_value_of_each_key(void **state) {
    (void)state;
    Arena arena = {0};
    Map map = {0};
    char *keys = arena_allocate(&arena, MANY + 1);
    assert_null(map_get(&map, keys));
    for (int i = 0; i < MANY; i++) map_set(&arena, &map, keys + i, keys);
    for (int i = 0; i < MANY; i++) map_set(&arena, &map, keys + i, keys + i + 1);
    for (int i = 0; i < MANY; i++) assert_ptr_equal(map_get(&map, keys + i), keys + i + 1);
    assert_int_equal(map.count, MANY);
    assert_null(map_get(&map, keys + MANY));
    arena_free(&arena);
}

static void equal_bytes_are_one_name(void **state) {
    (void)state;
    Context context = {0};
    Name first = context_name(&context, "a");
    for (int i = 0; i < MANY; i++) name_intern(&context.arena, &context.names, &i, sizeof i);
    assert_int_equal(context.names.count, MANY + 1);
    assert_ptr_equal(context_name(&context, "a"), first);
    assert_ptr_not_equal(name_intern(&context.arena, &context.names, "a\0", 2), first);
    context_free(&context);
}

static void only_a_slip_is_near(void **state) {
    (void)state;
    static const char *const NAMES[] = {"length", "putl", "put", "x"};
    assert_string_equal(name_nearest("lenght", NAMES, COUNT_OF(NAMES)), "length");
    assert_string_equal(name_nearest("PUT", NAMES, COUNT_OF(NAMES)), "put");
    assert_null(name_nearest("y", NAMES, COUNT_OF(NAMES)));
    assert_null(name_nearest("width", NAMES, COUNT_OF(NAMES)));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(allocations_are_zeroed_aligned_and_distinct),
        cmocka_unit_test(a_huge_allocation_leaves_the_chunk_in_use),
        cmocka_unit_test(the_last_vector_grows_in_place),
        cmocka_unit_test(text_is_always_terminated),
        cmocka_unit_test(a_map_keeps_the_last_value_of_each_key),
        cmocka_unit_test(equal_bytes_are_one_name),
        cmocka_unit_test(only_a_slip_is_near),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
