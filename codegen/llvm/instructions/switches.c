// Turns a long chain of tests into a switch. LLVM finds short chains by itself, but takes quadratic
// time over a long one.
#include "codegen/llvm/instructions/switches.h"

#include "codegen/llvm/instructions/locals.h"
#include "codegen/llvm/values/constants.h"

enum { SHORTEST_CHAIN = 32, TEST_LENGTH = 2 };

// The `local == constant` that the block ends by branching on, if nothing else reads its result.
static const IrInstruction *final_test(const Emitter *emitter, const IrBlock *block) {
    const IrInstruction *branch = ir_terminator(block);
    if (branch->opcode != IR_BRANCH || block->instructions.count < TEST_LENGTH) return NULL;
    const IrInstruction *test = branch - 1;
    if (test->opcode != IR_BINARY || test->op != OPERATOR_EQUAL) return NULL;
    IrOperand condition = branch->operands.items[0];
    if (condition.constant || condition.local != test->result) return NULL;
    if (local_slot(emitter, test->result).pointer) return NULL;

    IrOperand subject = test->operands.items[0];
    const Constant *value = test->operands.items[1].constant;
    if (subject.constant || !value) return NULL;
    bool is_whole = type_is_integer(value->type) || value->type->kind == TYPE_ENUM;
    return is_whole && ir_operand_type(emitter->frame.ir, subject) == value->type ? test : NULL;
}

// The block that the chain goes on to, if all that it does is test the subject again.
static const IrBlock *next_link(const Emitter *emitter, const IrBlock *block, IrLocalId subject) {
    const IrBlock *next = ir_terminator(block)->targets[1];
    if (next->index <= block->index || next->instructions.count != TEST_LENGTH) return NULL;
    const IrInstruction *test = final_test(emitter, next);
    return test && test->operands.items[0].local == subject ? next : NULL;
}

static LLVMBasicBlockRef exit_of(const Emitter *emitter, const IrBlock *link, uint32_t side) {
    return emitter->frame.blocks[ir_terminator(link)->targets[side]->index];
}

// Of two tests for the same value, the first wins.
static void add_case(Emitter *emitter, LLVMValueRef choice, const IrBlock *link, Map *taken) {
    const Constant *constant = final_test(emitter, link)->operands.items[1].constant;
    LLVMValueRef value = constant_value(emitter, constant).pieces[0];
    if (map_get(taken, value)) return;
    map_set(emitter->arena, taken, value, value);
    LLVMAddCase(choice, value, exit_of(emitter, link, 0));
}

bool switch_emit(Emitter *emitter, const IrBlock *block, bool *is_link) {
    const IrInstruction *test = is_link[block->index] ? NULL : final_test(emitter, block);
    if (!test) return false;
    IrOperand subject = test->operands.items[0];
    const IrBlock *last = block;
    uint32_t count = 0;
    for (const IrBlock *link = block; link; link = next_link(emitter, link, subject.local)) {
        is_link[link->index] = true;
        last = link;
        count++;
    }
    if (count < SHORTEST_CHAIN) return false;

    Value value = operand_value(emitter, subject);
    if (value.layout->shape != SHAPE_SCALAR) return false; // An enum of one member takes no room.
    LLVMValueRef choice =
        LLVMBuildSwitch(emitter->builder, value.pieces[0], exit_of(emitter, last, 1), count);
    Map taken = {0};
    for (const IrBlock *link = block; link; link = next_link(emitter, link, subject.local)) {
        add_case(emitter, choice, link, &taken);
    }
    return true;
}
