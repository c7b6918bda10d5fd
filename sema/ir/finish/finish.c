// Turns a function as it was built into one that can be run.
#include "sema/ir/finish/finish.h"

#include "frontend/base/limits.h"

#include <stdlib.h>

// A builder that left a reachable block open, or never entered one, has a bug that no program
// should be compiled past.
static const IrInstruction *expect_terminator(const IrFunction *function, const IrBlock *block) {
    const IrInstruction *terminator = ir_terminator(block);
    if (terminator) return terminator;
    fprintf(stderr, "moss: internal error: block %s of %s does not end\n", block->label,
            function->name);
    abort();
}

static bool *find_reachable(Arena *scratch, const IrFunction *function) {
    bool *is_reachable = ARENA_ARRAY(scratch, bool, function->blocks.count);
    VECTOR(const IrBlock *) pending = {0};
    VECTOR_PUSH(scratch, &pending, function->blocks.items[0]);
    while (pending.count > 0) {
        const IrBlock *block = pending.items[--pending.count];
        const IrInstruction *terminator = expect_terminator(function, block);
        if (is_reachable[block->index]) continue;
        is_reachable[block->index] = true;
        for (uint32_t i = 0; i < ir_target_count(terminator); i++) {
            VECTOR_PUSH(scratch, &pending, terminator->targets[i]);
        }
    }
    return is_reachable;
}

// Removes the blocks that the entry cannot reach, and numbers the rest afresh.
static void prune_blocks(Arena *scratch, IrFunction *function) {
    const bool *is_reachable = find_reachable(scratch, function);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        if (!is_reachable[i]) continue;
        IrBlock *block = function->blocks.items[i];
        block->index = kept;
        function->blocks.items[kept++] = block;
    }
    function->blocks.count = kept;
}

static void report_too_large(Context *context, const IrFunction *function) {
    Diagnostic *error =
        report_error(context, "limit", function->span,
                     "this function keeps too many values across too many branches: the "
                     "limit is %d",
                     LIVE_RANGE_LIMIT);
    diagnostic_hint(error, "split it into smaller functions");
}

void ir_finish(Context *context, IrFunction *function) {
    Arena scratch = {0};
    prune_blocks(&scratch, function);
    ir_mark_tail_calls(&context->arena, &scratch, function);
    prune_blocks(&scratch, function);
    ir_number_indexes(&scratch, function);
    if (ir_mark_last_uses(&context->arena, &scratch, function)) {
        ir_mark_move_outs(&scratch, function);
    } else {
        report_too_large(context, function);
    }
    arena_free(&scratch);
}
