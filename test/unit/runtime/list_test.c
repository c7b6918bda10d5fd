// Tests lists, strings and formatting under the checking heap, which also looks for leaks.
#include "runtime/list.h"
#include "runtime/services.h"
#include "test/unit/runtime/support.h"

#include <string.h>

#define TEXT(literal) (&(MossList){.items = (literal), .length = sizeof(literal) - 1})

// An item is a number from 1 up, and its holders are counted here. Zero is the empty item.
enum { ITEM_KINDS = 64 };
static int holders[ITEM_KINDS];

static void count_holders(const char *first, const char *end, int change) {
    for (const int32_t *item = (const int32_t *)first; item < (const int32_t *)end; item++) {
        assert_in_range(*item, 0, ITEM_KINDS - 1);
        if (*item != 0) holders[*item] += change;
        assert_true(holders[*item] >= 0);
    }
}

// NOLINTBEGIN(readability-non-const-parameter): MossItemType fixes these signatures.
static void retain_items(char *first, char *end) {
    count_holders(first, end, 1);
}

static void release_items(char *first, char *end) {
    count_holders(first, end, -1);
}
// NOLINTEND(readability-non-const-parameter)

static const MossItemType counted = {sizeof(int32_t), retain_items, release_items};

// This and the next two do what generated code does.
static void release(MossList list, const MossItemType *type) {
    MossBuffer *buffer = list.owner;
    if (buffer == NULL) return;
    if (--buffer->cell.count > 0) return;
    if (type->release != NULL) type->release((char *)(buffer + 1), buffer->end);
    moss_rt_free(buffer, (size_t)(buffer->limit - (char *)buffer));
}

static void push(MossList *list, int32_t item) {
    moss_rt_list_reserve(list, 1, &counted);
    assert_ptr_equal(list->owner->end, (int32_t *)list->items + list->length);
    ((int32_t *)list->items)[list->length++] = item;
    list->owner->end += sizeof item;
    assert_true(list->owner->end <= list->owner->limit);
    holders[item]++;
}

static MossList slice(MossList list, int64_t low, int64_t high) {
    if (list.owner == NULL) return list;
    return (MossList){list.items + (low * (int64_t)sizeof(int32_t)), list.owner, high - low};
}

static void assert_nothing_is_held(void) {
    for (size_t i = 0; i < ITEM_KINDS; i++) assert_int_equal(holders[i], 0);
}

enum { MODEL_LIMIT = 400 };

typedef struct {
    MossList list;
    int32_t expected[2 * MODEL_LIMIT];
} Model;

static void narrow(Model *model, int64_t low, int64_t high, bool trims) {
    MossList kept = slice(model->list, low, high);
    if (trims) moss_rt_list_trim(&model->list, &kept, &counted);
    model->list = kept;
    memmove(model->expected, model->expected + low, (size_t)kept.length * sizeof(int32_t));
}

static void append(Model *model, const Model *other, int64_t low, int64_t high) {
    MossList part = slice(other->list, low, high);
    memmove(model->expected + model->list.length, other->expected + low,
            (size_t)part.length * sizeof(int32_t));
    moss_rt_list_append(&model->list, &part, &counted);
}

static void share(Model *model, const Model *other) {
    if (other->list.owner != NULL) other->list.owner->cell.count++;
    release(model->list, &counted);
    memmove(model, other, sizeof *model);
}

static void take_random_step(Model *model, const Model *other, uint64_t *seed) {
    size_t step = model->list.length >= MODEL_LIMIT ? 0 : random_below(seed, 16);
    int64_t length = step < 2 ? model->list.length : other->list.length;
    int64_t low = (int64_t)random_below(seed, (size_t)length + 1);
    int64_t high = low + (int64_t)random_below(seed, (size_t)(length - low) + 1);
    if (step < 2) {
        narrow(model, low, high, random_below(seed, 2));
    } else if (step < 5 && other->list.length < MODEL_LIMIT) {
        append(model, other, low, high);
    } else if (step == 5) {
        share(model, other);
    } else if (step == 6) {
        moss_rt_list_unshare(&model->list, &counted);
        assert_true(list_is_unique(&model->list));
    } else {
        int32_t item = 1 + (int32_t)random_below(seed, ITEM_KINDS - 1);
        model->expected[model->list.length] = item;
        push(&model->list, item);
    }
}

static void lists_behave_as_values(void **state) {
    (void)state;
    static Model models[3];
    uint64_t seed = 6;
    for (int round = 0; round < 100000; round++) {
        Model *model = &models[random_below(&seed, COUNT_OF(models))];
        take_random_step(model, &models[random_below(&seed, COUNT_OF(models))], &seed);
        for (const Model *each = models; each < models + COUNT_OF(models); each++) {
            size_t size = (size_t)each->list.length * sizeof(int32_t);
            assert_memory_equal(each->list.items, each->expected, size);
        }
    }
    for (size_t i = 0; i < COUNT_OF(models); i++) release(models[i].list, &counted);
    assert_nothing_is_held();
}

static void a_slice_can_append_the_rest_of_its_own_buffer(void **state) {
    (void)state;
    MossList whole = {0};
    for (int32_t item = 1; item <= 3; item++) push(&whole, item);
    MossList middle = slice(whole, 1, 2);
    moss_rt_list_append(&middle, &whole, &counted);
    static const int32_t expected[] = {2, 1, 2, 3};
    assert_memory_equal(middle.items, expected, sizeof expected);
    release(middle, &counted);
    assert_nothing_is_held();
}

static void a_queue_stays_small_and_growth_is_geometric(void **state) {
    (void)state;
    int64_t allocations = moss_rt_allocations();
    int64_t copies = moss_rt_copied_items();
    MossList queue = {0};
    for (int i = 0; i < 100000; i++) {
        push(&queue, 1);
        if (queue.length > 1000) queue = slice(queue, 1, queue.length);
    }
    assert_in_range(queue.owner->limit - (char *)queue.owner, 4000, 9000);
    assert_in_range(moss_rt_allocations() - allocations, 1, 12);
    assert_int_equal(moss_rt_copied_items(), copies);
    release(queue, &counted);
    assert_nothing_is_held();
}

static void only_copies_of_shared_lists_are_counted(void **state) {
    (void)state;
    int64_t before = moss_rt_copied_items();
    MossList text = *TEXT("abc");
    moss_rt_list_unshare(&text, &moss_byte_type);
    assert_int_equal(moss_rt_copied_items(), before);
    assert_int_equal(text.owner->limit - (char *)text.owner, sizeof(MossBuffer) + MOSS_HEAP_GRAIN);

    MossList copy = text;
    text.owner->cell.count++;
    moss_rt_list_unshare(&copy, &moss_byte_type);
    assert_int_equal(moss_rt_copied_items(), before + 3);
    release(text, &moss_byte_type);
    release(copy, &moss_byte_type);
}

static void strings_compare_by_unsigned_bytes(void **state) {
    (void)state;
    assert_int_equal(moss_rt_str_compare(TEXT("ab"), TEXT("abc")), -1);
    assert_int_equal(moss_rt_str_compare(TEXT("\xff"), TEXT("abc")), 1);
    assert_int_equal(moss_rt_str_compare(TEXT(""), &(MossList){0}), 0);
    assert_true(moss_rt_str_equal(TEXT("a\0b"), TEXT("a\0b")));
    assert_false(moss_rt_str_equal(TEXT("a\0b"), TEXT("a\0c")));
    assert_int_equal(moss_rt_str_find_byte(TEXT("abab"), 'a', 1), 2);
    assert_int_equal(moss_rt_str_find_byte(TEXT("abab"), 'a', -5), 0);
    assert_int_equal(moss_rt_str_find_byte(TEXT("abab"), 'b', 9), -1);
}

static void formats_append(void **state) {
    (void)state;
    MossList out;
    moss_rt_from_c_string(&out, NULL);
    moss_rt_format_signed(&out, INT64_MIN, 10, -1);
    moss_rt_format_code_point(&out, 0xe9);
    int64_t start = out.length;
    moss_rt_format_f64(&out, -2.5, 0);
    moss_rt_format_pad(&out, start, 5, '=', '0');
    start = out.length;
    moss_rt_format_quoted(&out, TEXT("é\nlost"));
    moss_rt_format_truncate(&out, start, 4);
    moss_rt_format_unsigned(&out, 255, 16, 3);
    moss_rt_format_f32(&out, 0.1F, -1);

    MossList for_c;
    moss_rt_c_string(&for_c, &out);
    assert_string_equal(for_c.items, "-9223372036854775808é-0002\"é\\n0ff0.1");
    release(for_c, &moss_byte_type);
    release(out, &moss_byte_type);
}

static int32_t run_list_tests(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lists_behave_as_values),
        cmocka_unit_test(a_slice_can_append_the_rest_of_its_own_buffer),
        cmocka_unit_test(a_queue_stays_small_and_growth_is_geometric),
        cmocka_unit_test(only_copies_of_shared_lists_are_counted),
        cmocka_unit_test(strings_compare_by_unsigned_bytes),
        cmocka_unit_test(formats_append),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

RUN_IN_RUNTIME(run_list_tests, 1);
