// Samples of each way that a program can stop.
#include "test/unit/runtime/samples/sample.h"

static void exit_early(void) {
    show_text(TEXT("before"));
    moss_rt_exit(7);
}

static void panic(void) {
    enum { WRITE_AND_CREATE = 0101 };
    moss_rt_write(moss_rt_open(TEXT("log"), WRITE_AND_CREATE, 0666), TEXT("saved"), 1);
    show_text(TEXT("before"));
    moss_rt_panic(TEXT("oh no"), SITE(1, 70000, 12));
}

static void bad_index(void) {
    moss_rt_panic_index(-1, 3, 0, SITE(0, 2, 3));
}

static void bad_slice(void) {
    moss_rt_panic_slice(-1, -1, 1, 3, MOSS_SECOND_IS_UNSIGNED, SITE(0, 2, 3));
}

static void divide_by_zero(void) {
    MossRat zero = {.denominator = 1};
    moss_rt_rat_divide(&(MossRat){0}, &zero, &zero, 0, SITE(0, 2, 3));
}

static void infinite_ratio(void) {
    moss_rt_rat_from_f64(&(MossRat){0}, __builtin_inf(), SITE(0, 2, 3));
}

static int64_t descend(int64_t depth) {
    volatile int64_t frame[100];
    frame[0] = depth;
    return depth == 0 ? 0 : descend(depth - 1) + frame[0];
}

static void recurse_deeply(void) {
    show_number(descend(100000));
}

static void overflow_stack(void) {
    show_text(TEXT("before"));
    show_number(descend(INT64_MAX));
}

static void exhaust_heap(void) {
    show_text(TEXT("before"));
    for (;;) moss_rt_allocate(48);
}

static void overflow_size(void) {
    moss_rt_list_reserve(&(MossList){0}, (int64_t)1 << 61, &(MossItemType){.size = 8});
}

static void square_forever(void) {
    MossRat value = {.numerator = 3, .denominator = 1};
    for (;;) {
        MossRat square;
        moss_rt_rat_multiply(&square, &value, &value, 0);
        value = square;
    }
}

const Sample ending_samples[] = {
    {"exit", exit_early},       {"panic", panic},
    {"index", bad_index},       {"slice", bad_slice},
    {"divide", divide_by_zero}, {"infinite", infinite_ratio},
    {"deep", recurse_deeply},   {"overflow", overflow_stack},
    {"exhaust", exhaust_heap},  {"size", overflow_size},
    {"square", square_forever}, {0},
};
