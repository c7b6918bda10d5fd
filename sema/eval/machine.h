// The state of one global's evaluation, and the operations that the evaluator's files share.
#ifndef MOSS_SEMA_EVAL_MACHINE_H
#define MOSS_SEMA_EVAL_MACHINE_H

#include "sema/eval/eval.h"
#include "sema/eval/value.h"

#include <setjmp.h>

// Holds a value of any integer type exactly.
__extension__ typedef __int128 Wide;

// How many bytes can be copied or scanned for the price of one step.
enum { BYTES_PER_STEP = 32 };

typedef union {
    Value value;
    Location reference;
} Slot;

// Frames never move, so a `&` argument can point into one.
typedef struct Frame {
    struct Frame *caller;
    const IrFunction *function;
    const IrInstruction *next; // The one before this is being run.
    Slot slots[];              // By local.
} Frame;

typedef struct HeapBlock HeapBlock;

struct Machine {
    TypeTable *types;
    IrGlobal *global;
    IrSupplier supplier;
    EvalLimits limits;
    int64_t steps_left;
    uint64_t memory_used; // With that of the globals that wait for this one.
    uint32_t call_depth;
    uint32_t waiting_count; // Of the globals that wait for this one.
    Frame *frame;
    HeapBlock *blocks;
    Arena scratch;
    Map constant_bytes; // From a constant `[]u8` to its items, side by side.
    mpq_t ratio;        // Where each ratio is computed.
    jmp_buf escape;     // Nothing needs unwinding: whatever is allocated can be found from here.
};

typedef enum { LIMIT_STEPS, LIMIT_CALL_DEPTH, LIMIT_MEMORY, LIMIT_WAITING } Limit;

// failure.c. Each of these reports at the global and leaves through `escape`.
_Noreturn void machine_panic(Machine *machine, const char *format, ...) PRINTF_LIKE(2);
_Noreturn void machine_halt(Machine *machine);
_Noreturn void machine_refuse_external(Machine *machine, const IrExternal *external);
_Noreturn void machine_exceed(Machine *machine, Limit limit);
_Noreturn void machine_find_cycle(Machine *machine);

// Reports the globals that lead from this one back to itself.
Diagnostic *global_report_cycle(Context *context, const IrGlobal *global);

// Leaves quietly, when the fault has been reported already.
_Noreturn void machine_abandon(Machine *machine);

static inline void machine_charge(Machine *machine, uint64_t steps) {
    machine->steps_left -= (int64_t)steps;
    if (machine->steps_left < 0) machine_exceed(machine, LIMIT_STEPS);
}

// eval.c
const Constant *machine_need_global(Machine *machine, IrGlobal *global);
void machine_need_function(Machine *machine, IrFunction *function);

// execute.c. Runs a function that takes nothing.
Value machine_run(Machine *machine, IrFunction *function);

// The operand's value, which stays where it is.
static inline Value operand_peek(const Machine *machine, IrOperand operand) {
    if (operand.constant) return value_from_constant(operand.constant);
    return machine->frame->slots[operand.local].value;
}

static inline Type *operand_type(const Machine *machine, IrOperand operand) {
    if (operand.constant) return operand.constant->type;
    return machine->frame->function->locals.items[operand.local].type;
}

// place.c. Taking gives a value that the caller owns, by moving it if this is its last use.
Value operand_take(Machine *machine, IrOperand operand);
Value place_peek(Machine *machine, const IrPlace *place);
Value place_load(Machine *machine, const IrPlace *place, bool is_take);
Location place_locate(Machine *machine, const IrPlace *place); // Unshares the way to it.
void place_store(Machine *machine, const IrPlace *place, Value owned);
Value slice_evaluate(Machine *machine, const IrInstruction *slice);

// number.c
Wide integer_widen(const Type *type, Value value);
Value number_unary(Machine *machine, const IrInstruction *instruction);
Value number_binary(Machine *machine, const IrInstruction *instruction);
Value number_cast(Machine *machine, const Type *to, const Type *from, Value value);

// ratio.c
mpq_srcptr ratio_of(Value value);
Value ratio_negate(Machine *machine, mpq_srcptr ratio);
Value ratio_arithmetic(Machine *machine, Operator op, mpq_srcptr left, mpq_srcptr right);
int ratio_compare(Machine *machine, mpq_srcptr left, mpq_srcptr right);
Value ratio_from_whole(Machine *machine, mpz_srcptr whole);
Value ratio_from_integer(Machine *machine, Wide integer);
Value ratio_from_float(Machine *machine, double real);
Wide ratio_truncate(Machine *machine, mpq_srcptr ratio); // The sign, and the low 64 bits.
double ratio_round(Machine *machine, const Type *float_type, mpq_srcptr ratio);
uint64_t ratio_hash(Machine *machine, uint64_t state, mpq_srcptr ratio);
void ratio_format(Machine *machine, Value *out, mpq_srcptr ratio, int32_t precision);

// primitive.c. It borrows the operands.
Value primitive_evaluate(Machine *machine, const IrInstruction *instruction);

#endif
