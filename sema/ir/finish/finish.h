// The passes that ir_finish runs, in order. Working memory comes from `scratch`.
#ifndef MOSS_SEMA_IR_FINISH_FINISH_H
#define MOSS_SEMA_IR_FINISH_FINISH_H

#include "sema/ir/ir.h"

// Gives each tail call a return of its own, which can leave blocks that nothing reaches.
void ir_mark_tail_calls(Arena *arena, Arena *scratch, IrFunction *function);

// Makes the indexes that are sure to be equal one local.
void ir_number_indexes(Arena *scratch, IrFunction *function);

// Sets `is_last` and adds each IR_DROP. Returns false if that would pass LIVE_RANGE_LIMIT.
bool ir_mark_last_uses(Arena *arena, Arena *scratch, IrFunction *function);

// Sets `moves_out`. The pass reads the drops, so it comes last.
void ir_mark_move_outs(Arena *scratch, IrFunction *function);

#endif
