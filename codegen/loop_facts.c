// Answers questions about a loop by looking through its instructions, which are few.
#include "codegen/loop_facts.h"

#include "codegen/changes.h"

// How many operations deep an index is followed.
enum { SLOPE_DEPTH_LIMIT = 6 };

static void note_use(LoopFacts *facts, const IrInstruction *instruction, IrUse use) {
    if (use_disturbs_place(instruction, use)) {
        VECTOR_PUSH(facts->arena, &facts->disturbed, use.place);
    }
    const IrPlace *read = use.place && instruction->opcode == IR_LOAD ? use.place : NULL;
    if (use.operand) read = arena_copy(facts->arena, &(IrPlace){.root = use.local}, sizeof *read);
    if (read && type_is_counted(ir_place_type(facts->function, read))) {
        VECTOR_PUSH(facts->arena, &facts->read, read);
    }
}

LoopFacts loop_facts_gather(Arena *arena, const IrFunction *function, const LoopShape *shape,
                            const uint32_t *assignment_counts) {
    LoopFacts facts = {.arena = arena,
                       .function = function,
                       .shape = shape,
                       .assignment_counts = assignment_counts};
    IrUseList uses = {0};
    for (uint32_t b = 0; b < shape->blocks.count; b++) {
        const IrBlock *block = shape->blocks.items[b];
        for (uint32_t i = 0; i < block->instructions.count; i++) {
            const IrInstruction *instruction = &block->instructions.items[i];
            VECTOR_PUSH(arena, &facts.instructions, instruction);
            ir_list_uses(arena, instruction, &uses);
            for (uint32_t u = 0; u < uses.count; u++) note_use(&facts, instruction, uses.items[u]);
        }
    }
    return facts;
}

const IrInstruction *loop_definition(const LoopFacts *facts, IrLocalId local) {
    for (uint32_t i = 0; i < facts->instructions.count; i++) {
        if (facts->instructions.items[i]->result == local) return facts->instructions.items[i];
    }
    return NULL;
}

static bool may_enclose(const IrPlace *outer, const IrPlace *inner) {
    return outer->root == inner->root && outer->step_count <= inner->step_count &&
           places_may_meet(outer, inner);
}

static bool is_disturbed(const LoopFacts *facts, const IrPlace *place) {
    for (uint32_t i = 0; i < facts->disturbed.count; i++) {
        if (may_enclose(facts->disturbed.items[i], place)) return true;
    }
    return false;
}

bool loop_keeps(const LoopFacts *facts, const IrPlace *place) {
    return !loop_definition(facts, place->root) && !is_disturbed(facts, place);
}

bool loop_may_share(const LoopFacts *facts, const IrPlace *place) {
    for (uint32_t i = 0; i < facts->read.count; i++) {
        if (may_enclose(facts->read.items[i], place)) return true;
    }
    return false;
}

// Reading it ahead of the loop cannot fail, and gives what each round would.
static bool is_steady_read(const LoopFacts *facts, const IrPlace *place) {
    for (uint32_t i = 0; i < place->step_count; i++) {
        if (place->steps[i].kind != IR_STEP_FIELD) return false;
    }
    return loop_keeps(facts, place);
}

static Slope combine(Operator op, Slope left, Slope right) {
    if (left == SLOPE_UNKNOWN || right == SLOPE_UNKNOWN) return SLOPE_UNKNOWN;
    if (op != OPERATOR_ADD && op != OPERATOR_SUBTRACT) {
        return op == OPERATOR_MULTIPLY && left == SLOPE_LEVEL && right == SLOPE_LEVEL
                   ? SLOPE_LEVEL
                   : SLOPE_UNKNOWN;
    }
    int sum = op == OPERATOR_ADD ? left + right : left - right;
    return sum >= SLOPE_FALLING && sum <= SLOPE_RISING ? (Slope)sum : SLOPE_UNKNOWN;
}

static Slope slope_within(const LoopFacts *facts, IrOperand number, uint32_t depth);

static Slope slope_of_result(const LoopFacts *facts, const IrInstruction *definition,
                             uint32_t depth) {
    const IrOperand *operands = definition->operands.items;
    switch (definition->opcode) {
    case IR_LOAD:
    case IR_LENGTH: return is_steady_read(facts, definition->place) ? SLOPE_LEVEL : SLOPE_UNKNOWN;
    case IR_COPY: return slope_within(facts, operands[0], depth);
    case IR_CAST:
        return slope_within(facts, operands[0], depth) == SLOPE_LEVEL ? SLOPE_LEVEL : SLOPE_UNKNOWN;
    case IR_BINARY:
        if (definition->checks_overflow) return SLOPE_UNKNOWN;
        return combine(definition->op, slope_within(facts, operands[0], depth),
                       slope_within(facts, operands[1], depth));
    default: return SLOPE_UNKNOWN;
    }
}

// A local with one assignment in the whole function is never read before that, in any round.
static Slope slope_within(const LoopFacts *facts, IrOperand number, uint32_t depth) {
    if (!type_is_integer(ir_operand_type(facts->function, number))) return SLOPE_UNKNOWN;
    if (number.constant) return SLOPE_LEVEL;
    if (is_disturbed(facts, &(IrPlace){.root = number.local})) return SLOPE_UNKNOWN;
    if (number.local == facts->shape->position) return SLOPE_RISING;
    const IrInstruction *definition = loop_definition(facts, number.local);
    if (!definition) return SLOPE_LEVEL;
    if (depth == 0 || facts->assignment_counts[number.local] != 1) return SLOPE_UNKNOWN;
    return slope_of_result(facts, definition, depth - 1);
}

Slope loop_slope(const LoopFacts *facts, IrOperand number) {
    return slope_within(facts, number, SLOPE_DEPTH_LIMIT);
}
