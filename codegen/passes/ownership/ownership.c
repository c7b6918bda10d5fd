// The ownership pass: the second half of Perceus reference counting, which writes out each retain
// and release. Before it, every refcounted local owns its value, and lets go at an operand that
// `is_last` or at an IR_DROP. After it:
//
// - A local that `is_borrowed` holds no reference. Its value is a constant, or is kept alive and
//   unchanged by the caller or by another local. Nothing is ever changed through it.
// - Any other refcounted local holds one reference for each of its values, until an IR_RELEASE or
//   until the value is moved into an instruction that keeps it. Only such a move is `is_last`.
// - An instruction that keeps an operand is always given a reference to it, by a move or by an
//   IR_RETAIN just before. One that only reads an operand can rely on it until it is done.
// - A result comes with a reference, except that an alias takes its source's if it needs one. A
//   load is followed by an IR_RETAIN if its result is an owner, unless it `moves_out` and sees to
//   that itself.
// - There is no IR_DROP.
#include "codegen/passes/ownership/ownership.h"

#include "codegen/passes/ownership/borrowing.h"
#include "codegen/passes/ownership/keepalive.h"
#include "sema/ir/liveness.h"

typedef struct {
    Arena *arena;
    Arena *scratch;
    const IrFunction *function;
    IrInstructionList written;     // The block's new instructions.
    IrIndexList dying;             // The locals to release after the instruction in hand.
    const IrInstruction **readers; // By local: the last instruction to read it without keeping it.
    IrUseList uses;
} Rewriter;

static bool is_counted(const Rewriter *rewriter, IrLocalId local) {
    return local != IR_NO_LOCAL && ir_local_is_refcounted(&rewriter->function->locals.items[local]);
}

static bool holds_count(const Rewriter *rewriter, IrLocalId local) {
    return is_counted(rewriter, local) && !rewriter->function->locals.items[local].is_borrowed;
}

static void write_count_change(Rewriter *rewriter, IrOpcode opcode, IrLocalId local, Span span) {
    VECTOR_PUSH(rewriter->scratch, &rewriter->written,
                ir_instruction_on_local(rewriter->arena, opcode, local, span));
}

static bool keeps(const Rewriter *rewriter, const IrInstruction *instruction, IrUse use) {
    if (!use.operand) return false;
    if (borrowing_is_alias(instruction)) return holds_count(rewriter, instruction->result);
    return borrowing_is_kept(instruction, (uint32_t)(use.operand - instruction->operands.items));
}

// A value cannot be moved into an instruction that also reads it: in `f(a, a)` the callee might
// free its own `a` while it still needs the borrowed one.
static void settle_operand(Rewriter *rewriter, const IrInstruction *instruction, IrUse use) {
    bool dies = use.operand->is_last && holds_count(rewriter, use.local);
    bool is_kept = keeps(rewriter, instruction, use);
    bool can_move = is_kept || borrowing_takes_move(instruction, use);
    use.operand->is_last = dies && can_move && rewriter->readers[use.local] != instruction;
    if (use.operand->is_last) return;
    if (is_kept) write_count_change(rewriter, IR_RETAIN, use.local, instruction->span);
    if (dies) VECTOR_PUSH(rewriter->scratch, &rewriter->dying, use.local);
}

static void settle_operands(Rewriter *rewriter, const IrInstruction *instruction) {
    ir_list_uses(rewriter->scratch, instruction, &rewriter->uses);
    IrUseList uses = rewriter->uses;
    for (uint32_t i = 0; i < uses.count; i++) {
        IrUse use = uses.items[i];
        if (keeps(rewriter, instruction, use) || borrowing_takes_move(instruction, use)) continue;
        rewriter->readers[use.local] = instruction;
    }
    for (uint32_t i = 0; i < uses.count; i++) {
        IrUse use = uses.items[i];
        if (use.operand && is_counted(rewriter, use.local)) {
            settle_operand(rewriter, instruction, use);
        }
    }
}

static void rewrite_load(Rewriter *rewriter, IrInstruction *load) {
    bool needs_count = holds_count(rewriter, load->result);
    load->moves_out &=
        needs_count && !rewriter->function->locals.items[load->place->root].is_borrowed;
    VECTOR_PUSH(rewriter->scratch, &rewriter->written, *load);
    if (needs_count && !load->moves_out) {
        write_count_change(rewriter, IR_RETAIN, load->result, load->span);
    }
}

static void rewrite_drop(Rewriter *rewriter, IrInstruction drop) {
    if (!holds_count(rewriter, drop.operands.items[0].local)) return;
    drop.opcode = IR_RELEASE;
    VECTOR_PUSH(rewriter->scratch, &rewriter->written, drop);
}

// The only terminator that reads a refcounted value without keeping it is a panic.
static void rewrite_other(Rewriter *rewriter, IrInstruction *instruction) {
    rewriter->dying.count = 0;
    settle_operands(rewriter, instruction);
    if (instruction->opcode == IR_APPEND) instruction->operand_dies = rewriter->dying.count > 0;
    if (instruction->opcode == IR_CALL) instruction->is_tail &= rewriter->dying.count == 0;
    VECTOR_PUSH(rewriter->scratch, &rewriter->written, *instruction);
    if (ir_opcode_is_terminator(instruction->opcode)) return;
    for (uint32_t i = 0; i < rewriter->dying.count; i++) {
        write_count_change(rewriter, IR_RELEASE, rewriter->dying.items[i], instruction->span);
    }
}

static void rewrite_block(Rewriter *rewriter, IrBlock *block) {
    rewriter->written.count = 0;
    for (uint32_t i = 0; i < block->instructions.count; i++) {
        IrInstruction *instruction = &block->instructions.items[i];
        switch (instruction->opcode) {
        case IR_LOAD: rewrite_load(rewriter, instruction); break;
        case IR_DROP: rewrite_drop(rewriter, *instruction); break;
        default: rewrite_other(rewriter, instruction); break;
        }
    }
    block->instructions.count = 0;
    for (uint32_t i = 0; i < rewriter->written.count; i++) {
        VECTOR_PUSH(rewriter->arena, &block->instructions, rewriter->written.items[i]);
    }
}

static void rewrite_function(Arena *arena, Arena *scratch, const IrFunction *function) {
    Rewriter rewriter = {.arena = arena,
                         .scratch = scratch,
                         .function = function,
                         .readers =
                             ARENA_ARRAY(scratch, const IrInstruction *, function->locals.count)};
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        rewrite_block(&rewriter, function->blocks.items[i]);
    }
}

void ownership_make_explicit(IrProgram *program) {
    Arena scratch = {0};
    for (uint32_t i = 0; i < program->functions.count; i++) {
        keepalives_find(&scratch, program->functions.items[i]);
    }
    borrowing_infer(&scratch, program);
    for (uint32_t i = 0; i < program->functions.count; i++) {
        borrowing_find_lenders(&scratch, program->functions.items[i]);
        rewrite_function(&program->context->arena, &scratch, program->functions.items[i]);
        keepalives_add(program->types, program->functions.items[i]);
    }
    arena_free(&scratch);
}
