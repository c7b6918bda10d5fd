// Hoists checks out of innermost loops. A loop is copied, and the copy runs without its bounds
// checks and uniqueness tests when guards ahead of it show that they would all pass. Otherwise the
// original runs, so a panic or a copy of a list still happens exactly where it would have.
//
// An index that moves by one each round is in bounds throughout if it is at both ends and has not
// wrapped in between, which is so when the two ends are in order.
#include "codegen/passes.h"

#include "codegen/changes.h"
#include "codegen/loop_facts.h"
#include "sema/ir/builder.h"
#include "sema/ir/clone.h"

enum { LOOP_INSTRUCTION_LIMIT = 250 };

typedef struct {
    Arena *scratch;
    IrBuilder builder;
    LoopFacts facts;
    const LoopShape *shape;
    IrBlock *fallback; // Leads to the original loop.
    IrOperand first;   // The position in the first round,
    IrOperand last;    // and in the last.
    bool is_worthwhile;
} Guards;

static void require(Guards *guards, IrOperand condition) {
    IrBlock *next = ir_new_block(&guards->builder, "loop.guard");
    ir_branch(&guards->builder, condition, next, guards->fallback);
    ir_enter(&guards->builder, next);
}

static void require_order(Guards *guards, Operator op, IrOperand left, IrOperand right) {
    require(guards, ir_binary(&guards->builder, op, left, right));
}

// Computes, ahead of the loop, what a number with a known slope is at some position.
static IrOperand value_at(Guards *guards, IrOperand number, IrOperand position) {
    IrBuilder *builder = &guards->builder;
    if (number.constant) return number;
    if (number.local == guards->shape->position) return position;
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

// Returns the lowest value of the index.
static IrOperand require_in_bounds(Guards *guards, IrPlace *list, IrOperand index, Slope slope) {
    IrBuilder *builder = &guards->builder;
    bool falls = slope == SLOPE_FALLING;
    IrOperand lowest = value_at(guards, index, falls ? guards->last : guards->first);
    IrOperand highest = slope == SLOPE_LEVEL
                            ? lowest
                            : value_at(guards, index, falls ? guards->first : guards->last);
    require_order(guards, OPERATOR_GREATER_EQUAL, lowest, ir_integer(builder, TYPE_I64, 0));
    if (slope != SLOPE_LEVEL) require_order(guards, OPERATOR_LESS_EQUAL, lowest, highest);
    require_order(guards, OPERATOR_LESS, highest, ir_length(builder, list));
    return lowest;
}

static void require_unshared(Guards *guards, IrPlace *list) {
    IrBuilder *builder = &guards->builder;
    IrInstruction *test =
        ir_emit(builder, IR_IS_UNSHARED, builder->types->simple[TYPE_U8], NULL, 0);
    test->place = list;
    require(guards, ir_local(test->result));
    guards->is_worthwhile = true;
}

// An access that some rounds skip is likely out of bounds in just those, and would fail the guard.
static Slope usable_slope(const Guards *guards, const IrStep *step, bool always_runs) {
    Slope slope = loop_slope(&guards->facts, step->index);
    return slope == SLOPE_LEVEL || always_runs ? slope : SLOPE_UNKNOWN;
}

// Follows a place of the copy for as long as the way is the same in each round. A list can be
// proved unshared only if all that holds it is, since unsharing that would give it a second holder.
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
        is_changed &= !loop_may_share(&guards->facts, way);
        if (is_changed) require_unshared(guards, way);
        step->is_unshared = is_changed;

        Slope slope = usable_slope(guards, step, always_runs);
        if (slope == SLOPE_UNKNOWN) return;
        IrOperand index = require_in_bounds(guards, way, step->index, slope);
        step->is_in_bounds = true;
        guards->is_worthwhile |= slope != SLOPE_LEVEL;
        if (slope != SLOPE_LEVEL) return;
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
    const LoopShape *shape = guards->shape;
    IrBuilder *builder = &guards->builder;
    guards->first = ir_local(shape->position);
    guards->last = shape->limit;
    require_order(guards, shape->is_inclusive ? OPERATOR_LESS_EQUAL : OPERATOR_LESS, guards->first,
                  shape->limit);
    if (shape->is_inclusive) return;
    IrOperand one = ir_integer(builder, ir_operand_type(builder->function, shape->limit)->kind, 1);
    guards->last = ir_binary(builder, OPERATOR_SUBTRACT, shape->limit, one);
}

static IrInstruction *find_in(BlockList blocks, bool (*matches)(const IrInstruction *)) {
    for (uint32_t b = 0; b < blocks.count; b++) {
        for (uint32_t i = 0; i < blocks.items[b]->instructions.count; i++) {
            if (matches(&blocks.items[b]->instructions.items[i])) {
                return &blocks.items[b]->instructions.items[i];
            }
        }
    }
    return NULL;
}

static bool adds_to_map(const IrInstruction *instruction) {
    return instruction->opcode == IR_PUSH && instruction->has_room;
}

// A round starts by reading its item, at a position that needed no guard to be in bounds.
static IrInstruction *walked_item_read(const LoopShape *shape, const IrBlock *header_copy) {
    const IrBlock *header = shape->blocks.items[0];
    for (uint32_t i = 0; i < header->instructions.count; i++) {
        const IrInstruction *read = &header->instructions.items[i];
        if (read->opcode != IR_LOAD || read->place->step_count != 1) continue;
        const IrStep *step = read->place->steps;
        if (step->is_in_bounds && !step->index.constant && step->index.local == shape->position) {
            return &header_copy->instructions.items[i];
        }
    }
    return NULL;
}

// The block before a map ends by reserving its room.
static IrInstruction *reservation_of(const LoopShape *shape) {
    const IrBlock *entry = shape->entries.items[0];
    if (shape->entries.count != 1 || entry->instructions.count < 2) return NULL;
    IrInstruction *last = ir_terminator(entry) - 1;
    return last->opcode == IR_RESERVE ? last : NULL;
}

// A map writes over the list that it walks if the loop is that list's only holder. The result is
// then a second holder from the start, and only the original loop needs room of its own.
static void map_in_place(Guards *guards, BlockList copies) {
    IrBuilder *builder = &guards->builder;
    IrInstruction *push = find_in(copies, adds_to_map);
    IrInstruction *read = walked_item_read(guards->shape, copies.items[0]);
    IrInstruction *reservation = reservation_of(guards->shape);
    if (!push || !read || !reservation) return;
    IrLocal source = builder->function->locals.items[read->place->root];
    IrLocalId result = push->place->root;
    Type *item = read->place->steps[0].type;
    if (source.is_borrowed || (type_is_counted(item) && !read->is_take) ||
        !type_same_representation(source.type, builder->function->locals.items[result].type)) {
        return;
    }

    IrOperand walked = ir_local(read->place->root);
    require_unshared(guards, ir_place(builder, walked));
    ir_emit(builder, IR_RELEASE, NULL, &(IrOperand){.local = result}, 1);
    ir_emit(builder, IR_RETAIN, NULL, &walked, 1);
    ir_assign(builder, result, walked);
    read->place->steps[0].is_unshared = true;
    *push = (IrInstruction){IR_STORE, IR_NO_LOCAL, push->operands,
                            ir_clone_place(builder->arena, read->place), .span = push->span};

    VECTOR_PUSH(builder->arena, &guards->fallback->instructions, *reservation);
    reservation[0] = reservation[1];
    guards->shape->entries.items[0]->instructions.count--;
}

// Work of this kind dwarfs the checks.
static bool is_slow(const IrInstruction *instruction) {
    IrOpcode opcode = instruction->opcode;
    return opcode == IR_EXTERNAL || opcode == IR_CALL_VALUE || opcode == IR_APPEND ||
           opcode == IR_LIST;
}

static bool is_small(const LoopShape *shape) {
    uint64_t size = ir_instruction_count(shape->blocks.items, shape->blocks.count);
    return size <= LOOP_INSTRUCTION_LIMIT && !find_in(shape->blocks, is_slow);
}

static void redirect(IrBlock *from, const IrBlock *old, IrBlock *target) {
    IrInstruction *terminator = ir_terminator(from);
    for (uint32_t i = 0; i < ir_target_count(terminator); i++) {
        if (terminator->targets[i] == old) terminator->targets[i] = target;
    }
}

static void install(Guards *guards, IrBlock *start, BlockList copies) {
    IrBuilder *builder = &guards->builder;
    const LoopShape *shape = guards->shape;
    for (uint32_t i = 0; i < copies.count; i++) ir_enter(builder, copies.items[i]);
    ir_enter(builder, guards->fallback);
    ir_jump(builder, shape->blocks.items[0]);
    for (uint32_t i = 0; i < shape->entries.count; i++) {
        redirect(shape->entries.items[i], shape->blocks.items[0], start);
    }
}

// A counter that the body can change, or a limit that moves, is no `for`'s.
static bool truly_counts(const LoopFacts *facts) {
    const LoopShape *shape = facts->shape;
    IrOperand position = ir_local(shape->position);
    if (!shape->latch || facts->function->locals.items[shape->position].name) return false;
    return loop_slope(facts, position) == SLOPE_RISING &&
           ir_operand_type(facts->function, shape->limit) ==
               ir_operand_type(facts->function, position) &&
           (shape->limit.constant || loop_keeps(facts, &(IrPlace){.root = shape->limit.local}));
}

static BlockList copy_with_guards(Guards *guards) {
    const LoopShape *shape = guards->shape;
    bool counts = shape->position != IR_NO_LOCAL;
    if (counts) find_ends(guards);
    BlockList copies = {
        ir_clone_blocks(guards->builder.arena, shape->blocks.items, shape->blocks.count),
        shape->blocks.count, 0};
    for (uint32_t i = 0; i < copies.count; i++) {
        guard_block(guards, copies.items[i],
                    counts && loop_always_runs(shape, shape->blocks.items[i]));
    }
    if (counts) map_in_place(guards, copies);
    return copies;
}

static void version_loop(Arena *scratch, TypeTable *types, IrFunction *function, LoopShape *shape,
                         const uint32_t *assignment_counts) {
    Guards guards = {.scratch = scratch,
                     .shape = shape,
                     .facts = loop_facts_gather(scratch, function, shape, assignment_counts)};
    if (!truly_counts(&guards.facts)) shape->position = IR_NO_LOCAL;
    uint32_t block_count = function->blocks.count;
    uint32_t local_count = function->locals.count;
    IrBuilder *builder = &guards.builder;
    *builder = (IrBuilder){&types->context->arena, types, function, NULL,
                           shape->blocks.items[0]->instructions.items[0].span};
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
static bool follows_a_loop(const LoopShape *shape, const bool *is_in_loop) {
    for (uint32_t i = 0; i < shape->entries.count; i++) {
        if (is_in_loop[shape->entries.items[i]->index]) return true;
    }
    return false;
}

static void version_function(Arena *scratch, TypeTable *types, IrFunction *function) {
    LoopShapeList loops = loops_find(scratch, function);
    if (loops.count == 0) return;
    const uint32_t *assignment_counts = count_assignments(scratch, function);
    bool *is_in_loop = ARENA_ARRAY(scratch, bool, function->blocks.count);
    for (uint32_t l = 0; l < loops.count; l++) {
        BlockList blocks = loops.items[l].blocks;
        for (uint32_t i = 0; i < blocks.count; i++) is_in_loop[blocks.items[i]->index] = true;
    }
    for (uint32_t l = 0; l < loops.count; l++) {
        LoopShape *shape = &loops.items[l];
        if (is_small(shape) && !follows_a_loop(shape, is_in_loop)) {
            version_loop(scratch, types, function, shape, assignment_counts);
        }
    }
}

// The blocks of a merged group of functions have to stay in runs, for the debugger.
void loops_hoist_checks(IrProgram *program) {
    Arena scratch = {0};
    for (uint32_t i = 0; i < program->functions.count; i++) {
        IrFunction *function = program->functions.items[i];
        if (function->guests.count == 0) version_function(&scratch, program->types, function);
    }
    arena_free(&scratch);
}
