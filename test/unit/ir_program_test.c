// Tests collecting a program from its entry, and printing it.
#include "test/unit/ir_fixture.h"

#include <stdlib.h>

static IrProgram *collect(Fixture *fixture, IrBuilder *b) {
    return ir_program_collect(b->types, "test", fixture_finish(b, ir_unit(b)), fixture->callbacks);
}

static void closures_are_found_deep_in_shared_constants(void **state) {
    Fixture *fixture = *state;
    IrBuilder *b = fixture_function(fixture, fixture->unit);
    TypeList parameters = {.items = &fixture->str, .count = 1};
    Constant *level =
        constant_new(b->arena, type_function(b->types, parameters, fixture->str, b->types->pure));
    IrFunction *exclaim = level->function = fixture_exclaim(fixture);
    for (int i = 0; i < 100; i++) {
        Constant *both = constant_new(b->arena, fixture_list(fixture, level->type));
        both->count = 2;
        both->items = ARENA_ARRAY(b->arena, const Constant *, 2);
        both->items[0] = both->items[1] = level;
        level = both;
    }
    build_variable(b, ir_constant(level));
    IrProgram *program = collect(fixture, b);
    assert_int_equal(program->functions.count, 2);
    assert_ptr_equal(program->functions.items[exclaim->index], exclaim);
    assert_false(program->uses_rat);
}

static void what_the_program_links_is_noted(void **state) {
    Fixture *fixture = *state;
    IrBuilder *b = fixture_function(fixture, fixture->unit);
    Type *type = type_function(b->types, (TypeList){0}, fixture->unit, b->types->pure);
    IrExternal externals[] = {{.type = type, .is_c = true}, {.type = type}};
    for (int i = 0; i < 4; i++) {
        ir_emit(b, IR_EXTERNAL, NULL, NULL, 0)->external = &externals[i % 2];
    }
    build(b, IR_LIST, fixture_list(fixture, b->types->simple[TYPE_RAT]), NULL, 0);
    IrProgram *program = collect(fixture, b);
    assert_int_equal(program->c_externals.count, 1);
    assert_true(program->uses_rat);
}

static void a_function_that_cannot_be_prepared_gives_no_program(void **state) {
    Fixture *fixture = *state;
    IrBuilder *b = fixture_function(fixture, fixture->unit);
    ir_call(b, ir_function_new(b->arena, "broken", b->span, fixture->unit), NULL, 0);
    assert_null(collect(fixture, b));
}

static void printing_uses_names_and_shortens_constants(void **state) {
    Fixture *fixture = *state;
    IrBuilder *maker = fixture_function(fixture, fixture->unit);
    Type *node = fixture_node(fixture);
    const Constant *chain = fixture_evaluate(fixture, maker, build_chain(maker, node, 1000));

    IrBuilder *b = fixture_function(fixture, fixture->unit);
    IrPlace *head =
        ir_place(b, ir_local(ir_add_parameter(b, type_reference(b->types, node), "head")));
    ir_store(b, ir_field(b, head, 1), ir_constant(chain));
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    assert_non_null(out);
    ir_print(collect(fixture, b), out);
    fclose(out);
    assert_contains(text, "head.0 &node");
    assert_contains(text, "head.0.next, node{999, node{998, node{997, node{...2 more}}}}");
    free(text);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        FIXTURE_TEST(closures_are_found_deep_in_shared_constants),
        FIXTURE_TEST(what_the_program_links_is_noted),
        FIXTURE_TEST(a_function_that_cannot_be_prepared_gives_no_program),
        FIXTURE_TEST(printing_uses_names_and_shortens_constants),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
