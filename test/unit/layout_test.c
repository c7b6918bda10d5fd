// Tests the sizes, offsets and pieces that types get on 64-bit and 32-bit targets.
#include "codegen/layout/layout.h"

#include "runtime/abi.h"

#include <setjmp.h>
#include <stdlib.h>

#include <cmocka.h>

#define TYPES(...) ((TypeList){(Type *[]){__VA_ARGS__}, COUNT_OF(((Type *[]){__VA_ARGS__})), 0})
#define SIMPLE(kind) (fixture->types.simple[TYPE_##kind])

typedef struct {
    Context context;
    TypeTable types;
    LayoutTable wide;
    LayoutTable narrow;
} Fixture;

static int set_up(void **state) {
    Fixture *fixture = *state = calloc(1, sizeof *fixture);
    if (!fixture) return -1;
    type_table_init(&fixture->types, &fixture->context);
    fixture->wide = (LayoutTable){.arena = &fixture->context.arena, .pointer_size = 8};
    fixture->narrow = (LayoutTable){.arena = &fixture->context.arena, .pointer_size = 4};
    return 0;
}

static int tear_down(void **state) {
    Fixture *fixture = *state;
    context_free(&fixture->context);
    free(fixture);
    return 0;
}

static Type *new_record(Fixture *fixture) {
    return type_new_nominal(&fixture->types, TYPE_RECORD, "record");
}

static void add_field(Fixture *fixture, Type *record, Type *field) {
    VECTOR_PUSH(&fixture->context.arena, &record->members, field);
}

static void lists_and_rats_match_the_runtime(void **state) {
    Fixture *fixture = *state;
    LayoutTable host = {.arena = &fixture->context.arena, .pointer_size = sizeof(void *)};
    const Layout *list = layout_of(&host, type_list(&fixture->types, SIMPLE(F64), UNSIZED));
    assert_int_equal(list->size, sizeof(MossList));
    assert_int_equal(list->pieces[LIST_OWNER].offset, offsetof(MossList, owner));
    assert_int_equal(list->pieces[LIST_LENGTH].offset, offsetof(MossList, length));
    assert_int_equal(layout_of(&host, SIMPLE(RAT))->size, sizeof(MossRat));
    assert_int_equal(CELL_SIZE, sizeof(MossCell));
}

static void a_small_sized_list_lies_in_line(void **state) {
    Fixture *fixture = *state;
    Type *vector = type_list(&fixture->types, SIMPLE(F64), 3);
    assert_int_equal(layout_of(&fixture->narrow, vector)->piece_count, 3);
    const Layout *matrix = layout_of(&fixture->narrow, type_list(&fixture->types, vector, 3));
    assert_int_equal(matrix->size, 9 * sizeof(double));
    assert_int_equal(matrix->cell_count, 0);
    assert_true(type_is_array(type_list(&fixture->types, SIMPLE(U8), ARRAY_SIZE_LIMIT)));
    assert_false(type_is_array(type_list(&fixture->types, SIMPLE(U8), ARRAY_SIZE_LIMIT + 1)));
}

static void a_32_bit_string_keeps_its_64_bit_length(void **state) {
    Fixture *fixture = *state;
    const Layout *string = layout_of(&fixture->narrow, SIMPLE(STR));
    assert_int_equal(string->size, 16);
    assert_int_equal(string->alignment, 8);
    assert_int_equal(string->pieces[LIST_OWNER].offset, 4);
    assert_int_equal(string->pieces[LIST_LENGTH].offset, 8);
}

static void empty_types_take_room_only_in_lists(void **state) {
    Fixture *fixture = *state;
    Type *pair = type_tuple(&fixture->types, TYPES(SIMPLE(UNIT), new_record(fixture)));
    const Layout *layout = layout_of(&fixture->wide, pair);
    assert_int_equal(layout->size, 0);
    assert_int_equal(layout->piece_count, 0);
    assert_int_equal(layout_stride(layout), 1);
}

static void an_enum_is_the_smallest_integer(void **state) {
    Fixture *fixture = *state;
    for (uint32_t count = 256; count <= 257; count++) {
        Type *type = type_new_nominal(&fixture->types, TYPE_ENUM, "enum");
        type->field_names.count = count;
        assert_int_equal(layout_of(&fixture->wide, type)->size, count == 256 ? 1 : 2);
    }
}

static void fields_are_ordered_to_save_padding(void **state) {
    Fixture *fixture = *state;
    Type *tuple =
        type_tuple(&fixture->types, TYPES(SIMPLE(U8), SIMPLE(I64), SIMPLE(U16), SIMPLE(F32)));
    const Fields *fields = layout_fields(&fixture->wide, tuple);
    assert_int_equal(fields->size, 16);
    const uint32_t offsets[] = {14, 0, 12, 8};
    for (uint32_t i = 0; i < COUNT_OF(offsets); i++) {
        assert_int_equal(fields->items[i].offset, offsets[i]);
    }
    assert_int_equal(layout_of(&fixture->wide, tuple)->piece_count, 4);
}

static void a_ninth_piece_makes_a_value_large(void **state) {
    Fixture *fixture = *state;
    Type *tuple = type_tuple(&fixture->types, TYPES(SIMPLE(STR), SIMPLE(STR), SIMPLE(RAT)));
    assert_int_equal(layout_of(&fixture->wide, tuple)->piece_count, MAX_PIECES);
    tuple = type_tuple(&fixture->types, TYPES(tuple, SIMPLE(U8)));
    const Layout *layout = layout_of(&fixture->wide, tuple);
    assert_true(layout->is_large);
    assert_int_equal(layout->piece_count, 0);
    assert_int_equal(layout->cell_count, 3);
}

static void a_tagged_union_overlays_its_members(void **state) {
    Fixture *fixture = *state;
    Type *type = type_union(&fixture->types, TYPES(SIMPLE(F64), SIMPLE(STR), SIMPLE(UNIT)));
    const Layout *layout = layout_of(&fixture->wide, type);
    assert_int_equal(layout->shape, SHAPE_TAGGED);
    assert_int_equal(layout->size, 32);
    assert_int_equal(layout->tag.offset, 24);
    assert_int_equal(layout->piece_count, 4);
    assert_int_equal(layout->pieces[0].scalar, SCALAR_POINTER);
    assert_true(layout->pieces[0].may_alias);
    assert_int_equal(layout_member_code(layout, SIMPLE(UNIT)), 2);

    const Layout *narrow = layout_of(&fixture->narrow, type);
    assert_int_equal(narrow->piece_count, 3);
    assert_int_equal(narrow->pieces[0].scalar, SCALAR_I64);
}

static void an_optional_float_stays_a_float(void **state) {
    Fixture *fixture = *state;
    Type *type = type_union_of_two(&fixture->types, SIMPLE(F32), SIMPLE(UNIT));
    const Layout *layout = layout_of(&fixture->wide, type);
    assert_int_equal(layout->size, 8);
    assert_int_equal(layout->pieces[0].scalar, SCALAR_F32);
}

static void boxes_and_empty_members_share_one_word(void **state) {
    Fixture *fixture = *state;
    Type *first = new_record(fixture);
    Type *second = new_record(fixture);
    Type *empty = new_record(fixture);
    Type *tree = type_union(&fixture->types, TYPES(first, second, empty, SIMPLE(UNIT)));
    add_field(fixture, first, tree);
    add_field(fixture, second, SIMPLE(U8));
    add_field(fixture, second, tree);

    const Layout *layout = layout_of(&fixture->narrow, tree);
    assert_int_equal(layout->shape, SHAPE_WORD);
    assert_int_equal(layout->size, 4);
    assert_int_equal(layout_member_code(layout, SIMPLE(UNIT)), 0);
    assert_int_equal(layout_member_code(layout, empty), 1);
    assert_int_equal(layout_member_code(layout, first), FIRST_BOX_KIND);
    assert_int_equal(layout_member_code(layout, second), FIRST_BOX_KIND + 1);

    const Fields *fields = layout_fields(&fixture->narrow, second);
    assert_int_equal(fields->items[0].offset, offsetof(MossCell, small_fields));
    assert_int_equal(fields->items[1].offset, CELL_SIZE);
    assert_int_equal(fields->size, 2 * MOSS_HEAP_GRAIN);
}

static void a_box_beside_a_number_needs_a_tag(void **state) {
    Fixture *fixture = *state;
    Type *node = new_record(fixture);
    Type *tree = type_union_of_two(&fixture->types, node, SIMPLE(I64));
    add_field(fixture, node, tree);
    assert_int_equal(layout_of(&fixture->wide, node)->shape, SHAPE_BOX);
    assert_int_equal(layout_of(&fixture->wide, tree)->shape, SHAPE_TAGGED);
    assert_int_equal(layout_of(&fixture->wide, tree)->size, 16);
}

static void captures_follow_the_destructor(void **state) {
    Fixture *fixture = *state;
    Fields fields = layout_environment(&fixture->narrow, TYPES(SIMPLE(U8), SIMPLE(I64)));
    assert_int_equal(fields.items[1].offset, 16);
    assert_int_equal(fields.items[0].offset, 24);
    assert_int_equal(fields.size, 32);
}

static void a_type_that_keeps_doubling_is_noted(void **state) {
    Fixture *fixture = *state;
    Type *type = SIMPLE(I64);
    for (int level = 0; level < 70; level++) {
        type = type_tuple(&fixture->types, TYPES(type, type));
        assert_true(layout_of(&fixture->wide, type)->size > 0);
        assert_int_equal(fixture->wide.oversized != NULL, level >= 21);
    }
}

#define TEST(function) cmocka_unit_test_setup_teardown(function, set_up, tear_down)

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(lists_and_rats_match_the_runtime),       TEST(a_32_bit_string_keeps_its_64_bit_length),
        TEST(a_small_sized_list_lies_in_line),        TEST(a_32_bit_string_keeps_its_64_bit_length),
        TEST(empty_types_take_room_only_in_lists),    TEST(an_enum_is_the_smallest_integer),
        TEST(fields_are_ordered_to_save_padding),     TEST(a_ninth_piece_makes_a_value_large),
        TEST(a_tagged_union_overlays_its_members),    TEST(an_optional_float_stays_a_float),
        TEST(boxes_and_empty_members_share_one_word), TEST(a_box_beside_a_number_needs_a_tag),
        TEST(captures_follow_the_destructor),         TEST(a_type_that_keeps_doubling_is_noted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
