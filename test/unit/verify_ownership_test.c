// Tests that the ownership verifier accepts sound counts and loans, and each way that it can fail.
#include "codegen/passes/ownership/verify_ownership.h"

#include "test/unit/ir_fixture.h"

// Every function here has these locals. OWNED and LENT are its parameters, and are pairs of
// strings.
enum { OWNED, LENT, PAIR, TEXT, VIEW, SECOND_VIEW, NUMBER };

static IrBuilder *start(Fixture *fixture) {
    IrBuilder *b = fixture_function(fixture, fixture->unit);
    Type *pair = fixture_pair(fixture, fixture->str, fixture->str);
    ir_add_parameter(b, pair, NULL);
    ir_add_parameter(b, pair, NULL);
    Type *types[] = {pair, fixture->str, fixture->str, fixture->str, fixture->i64};
    for (size_t i = 0; i < COUNT_OF(types); i++) ir_add_local(b, types[i], NULL);
    IrLocal *locals = b->function->locals.items;
    locals[LENT].is_borrowed = locals[VIEW].is_borrowed = locals[SECOND_VIEW].is_borrowed = true;
    return b;
}

static IrOperand moved(IrLocalId local) {
    return (IrOperand){.local = local, .is_last = true};
}

static IrPlace *field(IrBuilder *b, IrLocalId local, uint32_t position) {
    return ir_field(b, ir_place(b, ir_local(local)), position);
}

static void retain(IrBuilder *b, IrLocalId local) {
    ir_emit(b, IR_RETAIN, NULL, OPERANDS(ir_local(local)));
}

static void release(IrBuilder *b, IrLocalId local) {
    ir_emit(b, IR_RELEASE, NULL, OPERANDS(ir_local(local)));
}

static void copy(IrBuilder *b, IrLocalId result, IrOperand value) {
    ir_emit(b, IR_COPY, NULL, &value, 1)->result = result;
}

static IrInstruction *load(IrBuilder *b, IrLocalId result, IrPlace *place) {
    IrInstruction *instruction = ir_emit(b, IR_LOAD, NULL, NULL, 0);
    instruction->result = result;
    instruction->place = place;
    return instruction;
}

static void measure(IrBuilder *b, IrLocalId text) {
    ir_length(b, ir_place(b, ir_local(text)));
}

static void overwrite(IrBuilder *b, IrLocalId pair, uint32_t position) {
    ir_store(b, field(b, pair, position), ir_string(b, "new"));
}

// Goes on in one side of a branch, and gives the block where both sides meet.
static IrBlock *branch(IrBuilder *b) {
    IrBlock *side = ir_new_block(b, "side");
    IrBlock *after = ir_new_block(b, "after");
    ir_branch(b, ir_integer(b, TYPE_U8, 1), side, after);
    ir_enter(b, side);
    return after;
}

static const char *verdict(IrBuilder *b) {
    if (!ir_terminator(b->block)) ir_return(b, ir_unit(b));
    return ownership_verify(b->types, b->function);
}

static void each_count_ends_exactly_once(void **state) {
    assert_contains(verdict(start(*state)), "local 0 never lets go");

    IrBuilder *b = start(*state);
    copy(b, PAIR, moved(OWNED));
    release(b, PAIR);
    assert_null(verdict(b));

    b = start(*state);
    release(b, OWNED);
    release(b, OWNED);
    assert_contains(verdict(b), "instruction 1 (release): local 0 is used while it holds nothing");

    b = start(*state);
    copy(b, TEXT, ir_string(b, "first"));
    copy(b, TEXT, ir_string(b, "second"));
    assert_contains(verdict(b), "written while it holds a value");

    b = start(*state);
    ir_emit(b, IR_DROP, NULL, OPERANDS(ir_local(OWNED)));
    assert_contains(verdict(b), "a drop is left");
}

static void nothing_is_used_after_it_is_moved(void **state) {
    IrBuilder *b = start(*state);
    copy(b, PAIR, moved(OWNED));
    load(b, VIEW, field(b, OWNED, 0));
    assert_contains(verdict(b), "holds nothing");

    b = start(*state);
    copy(b, PAIR, moved(OWNED));
    retain(b, OWNED);
    assert_contains(verdict(b), "holds nothing");

    // The callee keeps its first argument and borrows its second.
    b = start(*state);
    ir_call(b, b->function, OPERANDS(moved(OWNED), ir_local(OWNED)));
    assert_contains(verdict(b), "holds nothing");
}

static void paths_agree_unless_they_panic(void **state) {
    IrBuilder *b = start(*state);
    IrBlock *after = branch(b);
    release(b, OWNED);
    ir_enter(b, after);
    ir_unreachable(b);
    assert_contains(verdict(b), "only some ways");

    b = start(*state);
    IrBlock *again = ir_new_block(b, "again");
    ir_enter(b, again);
    release(b, OWNED);
    ir_jump(b, again);
    assert_contains(verdict(b), "only some ways");

    b = start(*state);
    after = branch(b);
    ir_panic(b, ir_string(b, "stop"));
    ir_enter(b, after);
    release(b, OWNED);
    assert_null(verdict(b));
}

static void what_is_kept_is_given_a_count(void **state) {
    IrBuilder *b = start(*state);
    retain(b, LENT);
    ir_call(b, b->function, OPERANDS(ir_local(LENT), ir_local(OWNED)));
    release(b, OWNED);
    assert_null(verdict(b));

    b = start(*state);
    copy(b, PAIR, ir_local(OWNED));
    assert_contains(verdict(b), "kept without a move or a retain");

    b = start(*state);
    retain(b, OWNED);
    copy(b, PAIR, moved(OWNED));
    assert_contains(verdict(b), "does not keep all that was retained");

    b = start(*state);
    retain(b, LENT);
    ir_call(b, b->function, OPERANDS(ir_local(LENT), moved(OWNED)));
    assert_contains(verdict(b), "moved but not kept");

    b = start(*state);
    retain(b, NUMBER);
    assert_contains(verdict(b), "is not counted");
}

static void a_local_that_nothing_assigns_is_empty(void **state) {
    IrBuilder *b = start(*state);
    release(b, OWNED);
    copy(b, OWNED, moved(PAIR));
    release(b, OWNED);
    assert_null(verdict(b));
}

static void a_load_retains_or_takes(void **state) {
    IrBuilder *b = start(*state);
    load(b, TEXT, field(b, OWNED, 0));
    retain(b, TEXT);
    release(b, TEXT);
    load(b, TEXT, field(b, OWNED, 1))->moves_out = true;
    release(b, OWNED);
    release(b, TEXT);
    assert_null(verdict(b));

    b = start(*state);
    load(b, TEXT, field(b, OWNED, 0));
    assert_contains(verdict(b), "loaded but not retained");

    b = start(*state);
    load(b, VIEW, field(b, OWNED, 0))->moves_out = true;
    assert_contains(verdict(b), "borrowed but is given a count");
}

static void a_borrower_has_no_count_and_changes_nothing(void **state) {
    IrBuilder *b = start(*state);
    release(b, LENT);
    assert_contains(verdict(b), "no count to let go of");

    b = start(*state);
    copy(b, PAIR, moved(LENT));
    assert_contains(verdict(b), "no count to let go of");

    b = start(*state);
    overwrite(b, LENT, 0);
    assert_contains(verdict(b), "changed though it is borrowed");

    b = start(*state);
    load(b, TEXT, field(b, LENT, 0))->moves_out = true;
    assert_contains(verdict(b), "changed though it is borrowed");
}

static IrBuilder *start_with_view(Fixture *fixture) {
    IrBuilder *b = start(fixture);
    load(b, VIEW, field(b, OWNED, 0));
    return b;
}

static const char *verdict_after_reading(IrBuilder *b, IrLocalId view) {
    measure(b, view);
    ir_unreachable(b);
    return verdict(b);
}

static void a_loan_ends_with_its_lender(void **state) {
    IrBuilder *b = start_with_view(*state);
    measure(b, VIEW);
    release(b, OWNED);
    load(b, VIEW, field(b, LENT, 0));
    assert_null(verdict_after_reading(b, VIEW));

    b = start_with_view(*state);
    copy(b, PAIR, moved(OWNED));
    assert_contains(verdict_after_reading(b, VIEW), "local 4 outlives its loan");

    b = start_with_view(*state);
    copy(b, SECOND_VIEW, ir_local(VIEW));
    release(b, OWNED);
    assert_contains(verdict_after_reading(b, SECOND_VIEW), "local 5 outlives its loan");

    b = start_with_view(*state);
    copy(b, TEXT, ir_string(b, "other"));
    copy(b, VIEW, ir_local(TEXT));
    assert_contains(verdict_after_reading(b, VIEW), "two lenders");
}

static void a_loan_ends_when_its_part_changes(void **state) {
    IrBuilder *b = start_with_view(*state);
    overwrite(b, OWNED, 1);
    assert_null(verdict_after_reading(b, VIEW));

    b = start_with_view(*state);
    IrBlock *after = branch(b);
    overwrite(b, OWNED, 0);
    ir_enter(b, after);
    assert_contains(verdict_after_reading(b, VIEW), "outlives its loan");

    b = start_with_view(*state);
    load(b, VIEW, field(b, OWNED, 1));
    overwrite(b, OWNED, 1);
    assert_contains(verdict_after_reading(b, VIEW), "outlives its loan");
}

static void a_loan_ends_when_its_keepalive_changes(void **state) {
    IrBuilder *b = start(*state);
    load(b, VIEW, field(b, LENT, 0));
    copy(b, LENT, ir_local(OWNED));
    VECTOR_LAST(&b->block->instructions).is_kept_alive = true;
    measure(b, VIEW);
    ir_enter(b, ir_new_block(b, "next round"));
    load(b, SECOND_VIEW, field(b, LENT, 1));
    assert_null(verdict_after_reading(b, SECOND_VIEW));

    b->block->instructions.count--;
    assert_contains(verdict_after_reading(b, VIEW), "local 4 outlives its loan");
}

// It would be quadratic if each change looked at every borrower so far.
static void a_long_function_is_proved(void **state) {
    Fixture *fixture = *state;
    IrBuilder *b = start(fixture);
    for (int i = 0; i < 100000; i++) {
        IrLocalId view = ir_add_local(b, fixture->str, NULL);
        b->function->locals.items[view].is_borrowed = true;
        load(b, view, field(b, OWNED, 0));
        ir_enter(b, ir_new_block(b, "next"));
        measure(b, view);
        overwrite(b, OWNED, 0);
    }
    release(b, OWNED);
    assert_null(verdict(b));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        FIXTURE_TEST(each_count_ends_exactly_once),
        FIXTURE_TEST(nothing_is_used_after_it_is_moved),
        FIXTURE_TEST(paths_agree_unless_they_panic),
        FIXTURE_TEST(what_is_kept_is_given_a_count),
        FIXTURE_TEST(a_local_that_nothing_assigns_is_empty),
        FIXTURE_TEST(a_load_retains_or_takes),
        FIXTURE_TEST(a_borrower_has_no_count_and_changes_nothing),
        FIXTURE_TEST(a_loan_ends_with_its_lender),
        FIXTURE_TEST(a_loan_ends_when_its_part_changes),
        FIXTURE_TEST(a_loan_ends_when_its_keepalive_changes),
        FIXTURE_TEST(a_long_function_is_proved),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
