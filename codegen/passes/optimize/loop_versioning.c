// Loop versioning, to take bounds checks and uniqueness tests out of innermost loops, where they
// stop LLVM from vectorising. Simply hoisting a check would make the program panic, or copy a list,
// too early. So the loop is copied, and guards ahead of it choose between the two versions:
//
//     for i .. 0..<n                if 0 <= n - 1 < len(a) and a is unshared
//         &a[i] += 1           =>       for i .. 0..<n { &a[proved i] += 1 }
//                                   else
//                                       for i .. 0..<n { &a[i] += 1 }
//
// An index qualifies if it is loop-invariant, or an induction variable. Such an index is in bounds
// throughout if it is at both ends and has not wrapped in between. With a step of one, that is so
// when the two ends are in order.
//
// Invariant: the guards cannot panic, and copy only a list that the first iteration would. When
// they pass, every check that the fast loop leaves out would have passed. So a panic happens
// exactly where it would have.
#include "codegen/passes/optimize/optimize.h"

#include "codegen/passes/optimize/loop_guards.h"
#include "sema/ir/clone.h"
#include "sema/ir/place_effects.h"

#include <assert.h>

enum { LOOP_INSTRUCTION_LIMIT = 250 };

static void require(Guards *guards, IrOperand condition) {
    IrBlock *next = ir_new_block(&guards->builder, "loop.guard");
    ir_branch(&guards->builder, condition, next, guards->fallback);
    ir_enter(&guards->builder, next);
}

static void require_order(Guards *guards, Operator op, IrOperand left, IrOperand right) {
    require(guards, ir_binary(&guards->builder, op, left, right));
}

// Computes, ahead of the loop, what a number with a known step is at some position.
static IrOperand value_at(Guards *guards, IrOperand number, IrOperand position) {
    IrBuilder *builder = &guards->builder;
    if (number.constant) return number;
    if (number.local == guards->loop->position) return position;
    const IrInstruction *definition = loop_definition(&guards->facts, number.local);
    if (!definition) return number;
    if (definition->place) {
        IrPlace *place = ir_clone_place(builder->arena, definition->place);
        return definition->opcode == IR_LENGTH ? ir_length(builder, place)
                                               : ir_load(builder, place);
    }
    IrOperand left = value_at(guards, definition->operands.items[0], position);
    if (definition->opcode != IR_BINARY) {
        return ir_cast(builder, ir_operand_type(builder->function, number), left);
    }
    return ir_binary(builder, definition->op, left,
                     value_at(guards, definition->operands.items[1], position));
}

void guard_within(Guards *guards, IrOperand number, int64_t least, IrOperand end) {
    IrOperand low = ir_integer(&guards->builder, TYPE_I64, (uint64_t)least);
    require_order(guards, OPERATOR_GREATER_EQUAL, number, low);
    require_order(guards, OPERATOR_LESS, number, end);
}

// With a stride and a trip count that each fit 31 bits, an index that starts in bounds cannot wrap
// without ending negative.
static void require_stride_in_bounds(Guards *guards, IrPlace *list, IrOperand index) {
    IrBuilder *builder = &guards->builder;
    IrOperand bound = ir_integer(builder, TYPE_I64, INT32_MAX);
    IrOperand second =
        ir_binary(builder, OPERATOR_ADD, guards->first, ir_integer(builder, TYPE_I64, 1));
    IrOperand start = value_at(guards, index, guards->first);
    IrOperand stride =
        ir_binary(builder, OPERATOR_SUBTRACT, value_at(guards, index, second), start);
    guard_within(guards, stride, -INT32_MAX, bound);
    guard_within(guards, ir_binary(builder, OPERATOR_SUBTRACT, guards->last, guards->first), 0,
                 bound);
    IrOperand length = ir_length(builder, list);
    guard_within(guards, start, 0, length);
    guard_within(guards, value_at(guards, index, guards->last), 0, length);
}

// Returns the value of the index, if that is invariant.
static IrOperand require_in_bounds(Guards *guards, IrPlace *list, IrOperand index,
                                   InductionStep induction_step) {
    IrBuilder *builder = &guards->builder;
    assert(induction_step != STEP_UNKNOWN);
    if (induction_step == STEP_FIXED) {
        require_stride_in_bounds(guards, list, index);
        return index;
    }
    bool falls = induction_step == STEP_DOWN;
    IrOperand lowest = value_at(guards, index, falls ? guards->last : guards->first);
    IrOperand highest = induction_step == STEP_ZERO
                            ? lowest
                            : value_at(guards, index, falls ? guards->first : guards->last);
    require_order(guards, OPERATOR_GREATER_EQUAL, lowest, ir_integer(builder, TYPE_I64, 0));
    if (induction_step != STEP_ZERO) require_order(guards, OPERATOR_LESS_EQUAL, lowest, highest);
    require_order(guards, OPERATOR_LESS, highest, ir_length(builder, list));
    return lowest;
}

void guard_unshared(Guards *guards, IrPlace *list) {
    IrBuilder *builder = &guards->builder;
    IrInstruction *test =
        ir_emit(builder, IR_IS_UNSHARED, builder->types->simple[TYPE_U8], NULL, 0);
    test->place = list;
    require(guards, ir_local(test->result));
    guards->is_worthwhile = true;
}

// An access that some iterations skip is likely out of bounds in just those, and would fail the
// guard.
static InductionStep usable_step(const Guards *guards, const IrStep *step, bool always_runs) {
    InductionStep induction_step = loop_induction_step(&guards->facts, step->index);
    return induction_step == STEP_ZERO || always_runs ? induction_step : STEP_UNKNOWN;
}

// A list that the first iteration is sure to write is unshared now, by reserving no room. Otherwise
// the rows of `list::filled(n, row)`, which start out shared, would never run the fast copy.
static void secure_list(Guards *guards, IrPlace *list, bool always_runs) {
    if (!always_runs || loop_early_exits(guards->scratch, guards->loop).count > 0) {
        guard_unshared(guards, list);
        return;
    }
    ir_grow(&guards->builder, IR_RESERVE, list, ir_integer(&guards->builder, TYPE_I64, 0));
    guards->is_worthwhile = true;
}

// Follows a place of the copy for as long as its path is loop-invariant. A list can be proved
// unique only if all that contains it is, since unsharing a container would give the list a second
// reference.
static void guard_place(Guards *guards, IrPlace *place, bool is_changed, bool always_runs) {
    IrBuilder *builder = &guards->builder;
    IrPlace *way = ir_place(builder, ir_local(place->root));
    for (uint32_t i = 0; i < place->step_count && loop_keeps(&guards->facts, way); i++) {
        IrStep *step = &place->steps[i];
        if (step->kind == IR_STEP_PAYLOAD || step->is_in_bounds) return;
        is_changed &= !type_is_boxed(ir_place_type(builder->function, way));
        if (step->kind == IR_STEP_FIELD) {
            way = ir_field(builder, way, step->field);
            continue;
        }
        bool is_array = type_is_array(ir_place_type(builder->function, way));
        if (!is_array) {
            is_changed &= !loop_may_share(&guards->facts, way);
            if (is_changed) secure_list(guards, way, always_runs);
        }
        step->is_unshared = is_changed;

        InductionStep induction_step = usable_step(guards, step, always_runs);
        if (induction_step == STEP_UNKNOWN) return;
        IrOperand index = require_in_bounds(guards, way, step->index, induction_step);
        step->is_in_bounds = true;
        // LLVM settles a check between constants by itself, and unrolls one loop better than two.
        bool is_constant = is_array && guards->loop->limit.constant;
        guards->is_worthwhile |= induction_step != STEP_ZERO && !is_constant;
        if (induction_step != STEP_ZERO) return;
        way = ir_item(builder, way, index, true);
    }
}

static void guard_block(Guards *guards, IrBlock *copy, bool always_runs) {
    IrUseList uses = {0};
    for (uint32_t i = 0; i < copy->instructions.count; i++) {
        const IrInstruction *instruction = &copy->instructions.items[i];
        ir_list_uses(guards->scratch, instruction, &uses);
        for (uint32_t u = 0; u < uses.count; u++) {
            IrUse use = uses.items[u];
            if (use.place) {
                guard_place(guards, (IrPlace *)use.place, use_changes_place(instruction, use),
                            always_runs);
            }
        }
    }
}

static void find_ends(Guards *guards) {
    const NaturalLoop *loop = guards->loop;
    IrBuilder *builder = &guards->builder;
    guards->first = ir_local(loop->position);
    guards->last = loop->limit;
    require_order(guards, loop->is_inclusive ? OPERATOR_LESS_EQUAL : OPERATOR_LESS, guards->first,
                  loop->limit);
    if (loop->is_inclusive) return;
    IrOperand one = ir_integer(builder, ir_operand_type(builder->function, loop->limit)->kind, 1);
    guards->last = ir_binary(builder, OPERATOR_SUBTRACT, loop->limit, one);
}

IrInstruction *loop_find_instruction(BlockList blocks, bool (*matches)(const IrInstruction *)) {
    for (uint32_t b = 0; b < blocks.count; b++) {
        for (uint32_t i = 0; i < blocks.items[b]->instructions.count; i++) {
            if (matches(&blocks.items[b]->instructions.items[i])) {
                return &blocks.items[b]->instructions.items[i];
            }
        }
    }
    return NULL;
}

// Whether the instruction costs so much that removing the checks would gain nothing.
static bool is_slow(const IrInstruction *instruction) {
    IrOpcode opcode = instruction->opcode;
    return opcode == IR_EXTERNAL || opcode == IR_CALL_VALUE || opcode == IR_APPEND ||
           (opcode == IR_LIST && !instruction->makes_array);
}

static bool is_small(const NaturalLoop *loop) {
    uint64_t size = ir_instruction_count(loop->blocks.items, loop->blocks.count);
    return size <= LOOP_INSTRUCTION_LIMIT && !loop_find_instruction(loop->blocks, is_slow);
}

static void redirect(IrBlock *from, const IrBlock *old, IrBlock *target) {
    IrInstruction *terminator = ir_terminator(from);
    for (uint32_t i = 0; i < ir_target_count(terminator); i++) {
        if (terminator->targets[i] == old) terminator->targets[i] = target;
    }
}

static void install(Guards *guards, IrBlock *start, BlockList copies) {
    IrBuilder *builder = &guards->builder;
    const NaturalLoop *loop = guards->loop;
    for (uint32_t i = 0; i < copies.count; i++) ir_enter(builder, copies.items[i]);
    ir_enter(builder, guards->fallback);
    ir_jump(builder, loop->blocks.items[0]);
    for (uint32_t i = 0; i < loop->entries.count; i++) {
        redirect(loop->entries.items[i], loop->blocks.items[0], start);
    }
}

// Whether the loop really counts: the body must change neither the counter nor the limit.
static bool truly_counts(const LoopFacts *facts) {
    const NaturalLoop *loop = facts->loop;
    IrOperand position = ir_local(loop->position);
    if (!loop->latch || facts->function->locals.items[loop->position].name) return false;
    return loop_induction_step(facts, position) == STEP_UP &&
           ir_operand_type(facts->function, loop->limit) ==
               ir_operand_type(facts->function, position) &&
           (loop->limit.constant || loop_keeps(facts, &(IrPlace){.root = loop->limit.local}));
}

static BlockList copy_with_guards(Guards *guards) {
    const NaturalLoop *loop = guards->loop;
    bool counts = loop->position != IR_NO_LOCAL;
    if (counts) find_ends(guards);
    BlockList copies = {
        ir_clone_blocks(guards->builder.arena, loop->blocks.items, loop->blocks.count),
        loop->blocks.count, 0};
    for (uint32_t i = 0; i < copies.count; i++) {
        guard_block(guards, copies.items[i],
                    counts && loop_always_runs(loop, loop->blocks.items[i]));
    }
    if (counts) map_in_place(guards, copies);
    if (counts) reserve_ahead(guards, copies);
    return copies;
}

static void version_loop(Arena *scratch, TypeTable *types, IrFunction *function, NaturalLoop *loop,
                         const uint32_t *assignment_counts) {
    Guards guards = {.scratch = scratch,
                     .loop = loop,
                     .facts = loop_facts_gather(scratch, function, loop, assignment_counts)};
    if (!truly_counts(&guards.facts)) loop->position = IR_NO_LOCAL;
    uint32_t block_count = function->blocks.count;
    uint32_t local_count = function->locals.count;
    IrBuilder *builder = &guards.builder;
    *builder = (IrBuilder){&types->context->arena, types, function,
                           .span = loop->blocks.items[0]->instructions.items[0].span};
    IrBlock *start = ir_new_block(builder, "loop.guard");
    guards.fallback = ir_new_block(builder, "loop.checked");
    ir_enter(builder, start);

    BlockList copies = copy_with_guards(&guards);
    if (guards.is_worthwhile) {
        install(&guards, start, copies);
    } else {
        function->blocks.count = block_count;
        function->locals.count = local_count;
    }
}

static uint32_t *count_assignments(Arena *scratch, const IrFunction *function) {
    uint32_t *counts = ARENA_ARRAY(scratch, uint32_t, function->locals.count);
    for (IrLocalId local = 0; local < function->parameter_count; local++) counts[local]++;
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        const IrBlock *block = function->blocks.items[b];
        for (uint32_t i = 0; i < block->instructions.count; i++) {
            if (block->instructions.items[i].result != IR_NO_LOCAL) {
                counts[block->instructions.items[i].result]++;
            }
        }
    }
    return counts;
}

// A loop that is entered straight from another would miss the way in from that one's copy.
static bool follows_a_loop(const NaturalLoop *loop, const bool *is_in_loop) {
    for (uint32_t i = 0; i < loop->entries.count; i++) {
        if (is_in_loop[loop->entries.items[i]->index]) return true;
    }
    return false;
}

static void version_function(Arena *scratch, TypeTable *types, IrFunction *function) {
    NaturalLoopList loops = loops_find(scratch, function);
    if (loops.count == 0) return;
    const uint32_t *assignment_counts = count_assignments(scratch, function);
    bool *is_in_loop = ARENA_ARRAY(scratch, bool, function->blocks.count);
    for (uint32_t l = 0; l < loops.count; l++) {
        BlockList blocks = loops.items[l].blocks;
        for (uint32_t i = 0; i < blocks.count; i++) is_in_loop[blocks.items[i]->index] = true;
    }
    for (uint32_t l = 0; l < loops.count; l++) {
        NaturalLoop *loop = &loops.items[l];
        if (is_small(loop) && !follows_a_loop(loop, is_in_loop)) {
            version_loop(scratch, types, function, loop, assignment_counts);
        }
    }
}

// The blocks of a merged group of functions have to stay in runs, for the debugger.
void loops_version(IrProgram *program) {
    Arena scratch = {0};
    for (uint32_t i = 0; i < program->functions.count; i++) {
        IrFunction *function = program->functions.items[i];
        if (function->merged_functions.count == 0)
            version_function(&scratch, program->types, function);
    }
    arena_free(&scratch);
}
