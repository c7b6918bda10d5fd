// Finds the calls in tail position: those after which the function has nothing left to do but
// return the result. Lowering sends each branch's value through copies and jumps to one shared
// return, which hides that. So each such call is given a return of its own:
//
//     r = call f(x)                 r = tail call f(x)
//     value = r                =>   return r
//     jump done
//
// This runs before last uses are marked, so that every other local is dropped ahead of the call.
// codegen/passes/optimize/eliminate_tail_calls.c later turns the marked calls into jumps.
//
// Invariant: a marked call is followed at once by the return of its result, and none of its `&`
// arguments points into the caller's frame.
#include "sema/ir/finish/finish.h"

typedef enum {
    ENDING_UNKNOWN,
    ENDING_WORK,    // More happens than copies and jumps.
    ENDING_LOCAL,   // The value that `local` has now is returned.
    ENDING_TRIVIAL, // Unit is returned, or a void function never gets here.
} EndingKind;

// What the rest of the function amounts to, from some point on.
typedef struct {
    EndingKind kind;
    IrLocalId local;
} Ending;

typedef struct {
    Arena *scratch;
    const IrFunction *function;
    Ending *endings; // From the start of each block, found once however many calls lead there.
    VECTOR(const IrBlock *) chain;
} Finder;

static Ending ending_with_value(IrOperand value) {
    if (value.constant) return (Ending){.kind = ENDING_WORK};
    return (Ending){.kind = ENDING_LOCAL, .local = value.local};
}

// For any terminator but a jump.
static Ending ending_at_exit(const IrFunction *function, const IrInstruction *terminator) {
    TypeKind result = function->result->kind;
    if (terminator->opcode == IR_RETURN && result != TYPE_UNIT) {
        return ending_with_value(terminator->operands.items[0]);
    }
    bool is_trivial = terminator->opcode == IR_RETURN ||
                      (terminator->opcode == IR_UNREACHABLE && result == TYPE_VOID);
    return (Ending){.kind = is_trivial ? ENDING_TRIVIAL : ENDING_WORK};
}

// The position of the first of the copies that come just before the block's terminator.
static uint32_t first_closing_copy(const IrBlock *block) {
    uint32_t position = block->instructions.count - 1;
    while (position > 0 && block->instructions.items[position - 1].opcode == IR_COPY) position--;
    return position;
}

static Ending ending_before_copies(const IrBlock *block, Ending ending) {
    uint32_t first = first_closing_copy(block);
    for (uint32_t i = block->instructions.count - 1; i > first; i--) {
        const IrInstruction *copy = &block->instructions.items[i - 1];
        if (ending.kind == ENDING_LOCAL && ending.local == copy->result) {
            ending = ending_with_value(copy->operands.items[0]);
        }
    }
    return ending;
}

// Follows jumps until the answer is known, and lists the blocks on the way. Each counts as work
// for now, which is the right answer if the jumps go round in a circle.
static Ending follow_jumps(Finder *finder, const IrInstruction *terminator) {
    while (terminator->opcode == IR_JUMP) {
        const IrBlock *target = terminator->targets[0];
        Ending *known = &finder->endings[target->index];
        if (known->kind != ENDING_UNKNOWN) return *known;
        known->kind = ENDING_WORK;
        if (first_closing_copy(target) > 0) return *known;
        VECTOR_PUSH(finder->scratch, &finder->chain, target);
        terminator = ir_terminator(target);
    }
    return ending_at_exit(finder->function, terminator);
}

static Ending ending_after_work(Finder *finder, const IrBlock *block) {
    Ending ending = follow_jumps(finder, ir_terminator(block));
    while (finder->chain.count > 0) {
        const IrBlock *link = finder->chain.items[--finder->chain.count];
        ending = ending_before_copies(link, ending);
        finder->endings[link->index] = ending;
    }
    return ending_before_copies(block, ending);
}

static bool could_replace_caller(const IrFunction *function, const IrInstruction *call) {
    if (call->opcode != IR_CALL || call->function->result != function->result) return false;
    for (uint32_t i = 0; i < call->operands.count; i++) {
        const IrPlace *place = call->operands.items[i].reference;
        if (place && !function->locals.items[place->root].is_reference) return false;
    }
    return true;
}

static IrInstruction exit_after(Arena *arena, const IrInstruction *call) {
    IrInstruction end = {.opcode = IR_UNREACHABLE, .result = IR_NO_LOCAL, .span = call->span};
    if (call->result != IR_NO_LOCAL) {
        end.opcode = IR_RETURN;
        VECTOR_PUSH(arena, &end.operands, (IrOperand){.local = call->result});
    }
    return end;
}

static void mark_block(Arena *arena, Finder *finder, IrBlock *block) {
    uint32_t after_call = first_closing_copy(block);
    if (after_call == 0) return;
    IrInstruction *call = &block->instructions.items[after_call - 1];
    if (!could_replace_caller(finder->function, call)) return;

    Ending ending = ending_after_work(finder, block);
    bool is_returned = ending.kind == ENDING_LOCAL && ending.local == call->result;
    if (!is_returned && ending.kind != ENDING_TRIVIAL) return;
    call->is_tail = true;
    block->instructions.items[after_call] = exit_after(arena, call);
    block->instructions.count = after_call + 1;
}

void ir_mark_tail_calls(Arena *arena, Arena *scratch, IrFunction *function) {
    Finder finder = {.scratch = scratch,
                     .function = function,
                     .endings = ARENA_ARRAY(scratch, Ending, function->blocks.count)};
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        mark_block(arena, &finder, function->blocks.items[i]);
    }
}
