// Turns checked functions into IR, one at a time, as they come to be needed.
#ifndef MOSS_SEMA_LOWER_LOWER_H
#define MOSS_SEMA_LOWER_LOWER_H

#include "sema/tree/tree.h"

// What the lowering of every function shares.
typedef struct {
    Deriver deriver;
    bool overflow_panics;
    bool fuses_loops;
    bool has_open_records; // Some record is still waiting for its fields.
    Map describers;        // By type: the function that words the panic for a failed `!`.
} Lowering;

void lower_function(Lowering *lowering, Function *function);

// Makes the function that runs `main` and turns its result into an exit status.
IrFunction *lower_entry(Lowering *lowering, Function *main);

#endif
