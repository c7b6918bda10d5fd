// The state of one global's evaluation, and the operations that the evaluator's files share.
#ifndef MOSS_SEMA_EVAL_INTERPRETER_H
#define MOSS_SEMA_EVAL_INTERPRETER_H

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
    const IrInstruction *next;          // The running instruction is the one before.
    const IrInstruction *replaced_call; // The latest of the user's tail calls that led here.
    Slot slots[];                       // By local.
} Frame;

typedef struct HeapBlock HeapBlock;

struct Interpreter {
    TypeTable *types;
    IrGlobal *global;
    IrCallbacks callbacks;
    EvalLimits limits;
    int64_t steps_left;
    uint64_t memory_used; // Includes the memory of the globals that wait for this one.
    uint32_t call_depth;
    uint32_t waiting_count; // How many globals wait for this one.
    Frame *frame;
    HeapBlock *blocks;
    Arena scratch;
    Map constant_bytes; // From a constant `[]u8` to its items, side by side.
    mpq_t ratio;        // Where each ratio is computed.
    jmp_buf escape;     // Nothing needs unwinding: whatever is allocated can be found from here.
};

typedef enum { LIMIT_STEPS, LIMIT_CALL_DEPTH, LIMIT_MEMORY, LIMIT_WAITING } Limit;

// failure.c. Each function reports at the global and leaves through `escape`.
_Noreturn void interpreter_panic(Interpreter *interpreter, const char *format, ...) PRINTF_LIKE(2);
_Noreturn void interpreter_halt(Interpreter *interpreter);
_Noreturn void interpreter_refuse_external(Interpreter *interpreter, const IrExternal *external);
_Noreturn void interpreter_exceed(Interpreter *interpreter, Limit limit);
_Noreturn void interpreter_find_cycle(Interpreter *interpreter);

// Reports the globals that lead from this one back to itself.
Diagnostic *global_report_cycle(Context *context, const IrGlobal *global);

// Leaves quietly, when the error has been reported already.
_Noreturn void interpreter_abandon(Interpreter *interpreter);

static inline void interpreter_charge(Interpreter *interpreter, uint64_t steps) {
    interpreter->steps_left -= (int64_t)steps;
    if (interpreter->steps_left < 0) interpreter_exceed(interpreter, LIMIT_STEPS);
}

// eval.c
const Constant *interpreter_need_global(Interpreter *interpreter, IrGlobal *global);
void interpreter_need_function(Interpreter *interpreter, IrFunction *function);

// execute.c. Runs a function that takes nothing.
Value interpreter_run(Interpreter *interpreter, IrFunction *function);

// The operand's value, which stays where it is.
static inline Value operand_peek(const Interpreter *interpreter, IrOperand operand) {
    if (operand.constant) return value_from_constant(operand.constant);
    return interpreter->frame->slots[operand.local].value;
}

static inline Type *operand_type(const Interpreter *interpreter, IrOperand operand) {
    if (operand.constant) return operand.constant->type;
    return interpreter->frame->function->locals.items[operand.local].type;
}

// place.c. Taking gives a value that the caller owns, by moving it if this is its last use.
Value operand_take(Interpreter *interpreter, IrOperand operand);
Value place_peek(Interpreter *interpreter, const IrPlace *place);
Value place_load(Interpreter *interpreter, const IrPlace *place, bool moves_out);
Location place_locate(Interpreter *interpreter, const IrPlace *place); // Unshares the way to it.
void place_store(Interpreter *interpreter, const IrPlace *place, Value owned);
Value slice_evaluate(Interpreter *interpreter, const IrInstruction *slice);

// number.c
Wide integer_widen(const Type *type, Value value);
Value number_unary(Interpreter *interpreter, const IrInstruction *instruction);
Value number_binary(Interpreter *interpreter, const IrInstruction *instruction);
Value number_cast(Interpreter *interpreter, const Type *to, const Type *from, Value value);

// ratio.c
mpq_srcptr ratio_of(Value value);
Value ratio_negate(Interpreter *interpreter, mpq_srcptr ratio);
Value ratio_arithmetic(Interpreter *interpreter, Operator op, mpq_srcptr left, mpq_srcptr right);
int ratio_compare(Interpreter *interpreter, mpq_srcptr left, mpq_srcptr right);
Value ratio_to_whole(Interpreter *interpreter, Primitive rounding, mpq_srcptr ratio);
Value ratio_gcd(Interpreter *interpreter, mpq_srcptr left, mpq_srcptr right);
Value ratio_pow_mod(Interpreter *interpreter, mpq_srcptr base, mpq_srcptr power,
                    mpq_srcptr modulus);
Value ratio_isqrt(Interpreter *interpreter, mpq_srcptr ratio);
Value ratio_from_whole(Interpreter *interpreter, mpz_srcptr whole);
Value ratio_from_integer(Interpreter *interpreter, Wide integer);
Value ratio_from_float(Interpreter *interpreter, double real);
Wide ratio_truncate(Interpreter *interpreter, mpq_srcptr ratio); // The sign, and the low 64 bits.
double ratio_round(Interpreter *interpreter, const Type *float_type, mpq_srcptr ratio);
uint64_t ratio_hash(Interpreter *interpreter, uint64_t state, mpq_srcptr ratio);
void ratio_format(Interpreter *interpreter, Value *out, mpq_srcptr ratio, int32_t precision);

// primitive.c. The operands are borrowed.
Value primitive_evaluate(Interpreter *interpreter, const IrInstruction *instruction);

#endif
