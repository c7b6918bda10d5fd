// Answers questions about a loop by looking through its instructions, which are few.
#include "codegen/passes/analysis/induction.h"

#include "sema/ir/place_effects.h"

// How many operations deep an index is followed.
enum { INDUCTION_DEPTH_LIMIT = 6 };

static void note_use(LoopFacts *facts, const IrInstruction *instruction, IrUse use) {
    if (use_disturbs_place(instruction, use)) {
        VECTOR_PUSH(facts->arena, &facts->disturbed, use.place);
    }
    const IrPlace *read = use.place && instruction->opcode == IR_LOAD ? use.place : NULL;
    if (use.operand) read = arena_copy(facts->arena, &(IrPlace){.root = use.local}, sizeof *read);
    if (read && type_is_refcounted(ir_place_type(facts->function, read))) {
        VECTOR_PUSH(facts->arena, &facts->read, read);
    }
}

LoopFacts loop_facts_gather(Arena *arena, const IrFunction *function, const NaturalLoop *loop,
                            const uint32_t *assignment_counts) {
    LoopFacts facts = {
        .arena = arena, .function = function, .loop = loop, .assignment_counts = assignment_counts};
    IrUseList uses = {0};
    for (uint32_t b = 0; b < loop->blocks.count; b++) {
        const IrBlock *block = loop->blocks.items[b];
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
           places_may_overlap(outer, inner);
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

// Whether reading the place ahead of the loop cannot fail, and gives what each iteration would.
static bool is_steady_read(const LoopFacts *facts, const IrPlace *place) {
    for (uint32_t i = 0; i < place->step_count; i++) {
        if (place->steps[i].kind != IR_STEP_FIELD) return false;
    }
    return loop_keeps(facts, place);
}

static InductionStep combine(Operator op, InductionStep left, InductionStep right) {
    if (left == STEP_UNKNOWN || right == STEP_UNKNOWN) return STEP_UNKNOWN;
    if (op == OPERATOR_MULTIPLY) {
        if (left == STEP_ZERO && right == STEP_ZERO) return STEP_ZERO;
        return left == STEP_ZERO || right == STEP_ZERO ? STEP_FIXED : STEP_UNKNOWN;
    }
    if (op != OPERATOR_ADD && op != OPERATOR_SUBTRACT) return STEP_UNKNOWN;
    if (left == STEP_FIXED || right == STEP_FIXED) return STEP_FIXED;
    int sum = op == OPERATOR_ADD ? left + right : left - right;
    return sum >= STEP_DOWN && sum <= STEP_UP ? (InductionStep)sum : STEP_FIXED;
}

static InductionStep step_within(const LoopFacts *facts, IrOperand number, uint32_t depth);

static InductionStep step_of_result(const LoopFacts *facts, const IrInstruction *definition,
                                    uint32_t depth) {
    const IrOperand *operands = definition->operands.items;
    switch (definition->opcode) {
    case IR_LOAD:
    case IR_LENGTH: return is_steady_read(facts, definition->place) ? STEP_ZERO : STEP_UNKNOWN;
    case IR_COPY: return step_within(facts, operands[0], depth);
    case IR_CAST:
        return step_within(facts, operands[0], depth) == STEP_ZERO ? STEP_ZERO : STEP_UNKNOWN;
    case IR_BINARY:
        if (definition->checks_overflow) return STEP_UNKNOWN;
        return combine(definition->op, step_within(facts, operands[0], depth),
                       step_within(facts, operands[1], depth));
    default: return STEP_UNKNOWN;
    }
}

// A local with one assignment in the whole function is never read before that, in any iteration.
static InductionStep step_within(const LoopFacts *facts, IrOperand number, uint32_t depth) {
    if (!type_is_integer(ir_operand_type(facts->function, number))) return STEP_UNKNOWN;
    if (number.constant) return STEP_ZERO;
    if (is_disturbed(facts, &(IrPlace){.root = number.local})) return STEP_UNKNOWN;
    if (number.local == facts->loop->position) return STEP_UP;
    const IrInstruction *definition = loop_definition(facts, number.local);
    if (!definition) return STEP_ZERO;
    if (depth == 0 || facts->assignment_counts[number.local] != 1) return STEP_UNKNOWN;
    return step_of_result(facts, definition, depth - 1);
}

InductionStep loop_induction_step(const LoopFacts *facts, IrOperand number) {
    InductionStep step = step_within(facts, number, INDUCTION_DEPTH_LIMIT);
    // A narrower type could wrap in the middle of a long stride, where no guard would see it.
    bool is_wide = ir_operand_type(facts->function, number)->kind == TYPE_I64;
    return step == STEP_FIXED && !is_wide ? STEP_UNKNOWN : step;
}
