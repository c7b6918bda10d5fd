// Emits the operations on `rat`. Each is a call into the runtime, and code that favours speed first
// tries machine integers, behind guards that leave for that call.
#include "codegen/llvm/instructions/ratios.h"

#include "codegen/llvm/base/runtime_calls.h"

// The two ways to a result. There is no fast path if `slow` is NULL.
typedef struct {
    LLVMBasicBlockRef slow;
    LLVMBasicBlockRef join;
    LLVMBasicBlockRef fast_end;
    LLVMValueRef fast_result;
} Paths;

typedef struct {
    Operator op;
    Primitive rounding;
    Value left;
    Value right;
    uint32_t moved;
} Operation;

static const struct {
    RuntimeFunction function;
    const char *intrinsic; // NULL for the two that divide.
} operators[] = {
    [OPERATOR_ADD] = {RUNTIME_RAT_ADD, "llvm.sadd.with.overflow"},
    [OPERATOR_SUBTRACT] = {RUNTIME_RAT_SUBTRACT, "llvm.ssub.with.overflow"},
    [OPERATOR_MULTIPLY] = {RUNTIME_RAT_MULTIPLY, "llvm.smul.with.overflow"},
    [OPERATOR_DIVIDE] = {RUNTIME_RAT_DIVIDE, NULL},
    [OPERATOR_REMAINDER] = {RUNTIME_RAT_REMAINDER, NULL},
};

static const MossRounding roundings[] = {
    [PRIMITIVE_RAT_TRUNCATE] = MOSS_ROUND_TOWARD_ZERO,
    [PRIMITIVE_RAT_FLOOR] = MOSS_ROUND_DOWN,
    [PRIMITIVE_RAT_CEIL] = MOSS_ROUND_UP,
    [PRIMITIVE_RAT_ROUND] = MOSS_ROUND_TO_NEAREST,
};

// Enters a fast path under the condition, and returns false if none is wanted or could be taken.
static bool begin_fast_path(Emitter *emitter, Paths *paths, LLVMValueRef condition) {
    if (!emitter_favors_speed(emitter) || emitter->frame.is_huge || LLVMIsNull(condition))
        return false;
    paths->join = emit_block(emitter, "rat.done");
    paths->slow = emit_block(emitter, "rat.general");
    emit_guard(emitter, condition, "rat.small", paths->slow);
    return true;
}

static void end_fast_path(Emitter *emitter, Paths *paths, LLVMValueRef result) {
    paths->fast_result = result;
    paths->fast_end = emit_current_block(emitter);
    LLVMBuildBr(emitter->builder, paths->join);
    emit_enter(emitter, paths->slow);
}

static LLVMValueRef join_scalars(Emitter *emitter, const Paths *paths, LLVMValueRef slow_result) {
    if (!paths->slow) return slow_result;
    return emit_join(emitter, paths->join, slow_result, paths->fast_end, paths->fast_result);
}

// The fast path's result is the numerator of a whole number.
static Value join_rats(Emitter *emitter, const Paths *paths, Value rat) {
    if (!paths->slow) return rat;
    LLVMBasicBlockRef blocks[] = {emit_current_block(emitter), paths->fast_end};
    LLVMValueRef denominators[] = {rat.pieces[RAT_DENOMINATOR], emit_i64(emitter, 1)};
    rat.pieces[RAT_NUMERATOR] = join_scalars(emitter, paths, rat.pieces[RAT_NUMERATOR]);
    rat.pieces[RAT_DENOMINATOR] = LLVMBuildPhi(emitter->builder, emitter->i64, "");
    LLVMAddIncoming(rat.pieces[RAT_DENOMINATOR], denominators, blocks, 2);
    return rat;
}

static Value small_whole(Emitter *emitter, const Layout *layout, uint64_t number) {
    return (Value){layout, .pieces = {emit_i64(emitter, number), emit_i64(emitter, 1)}};
}

static LLVMValueRef is_small_whole(Emitter *emitter, Value rat) {
    return emit_compare(emitter, LLVMIntEQ, rat.pieces[RAT_DENOMINATOR], emit_i64(emitter, 1));
}

static LLVMValueRef both(Emitter *emitter, LLVMValueRef first, LLVMValueRef second) {
    if (LLVMIsNull(first)) return first;
    return LLVMIsNull(second) ? second : LLVMBuildAnd(emitter->builder, first, second, "");
}

static LLVMValueRef pass_rat(Emitter *emitter, Value rat) {
    return temporary_copy(emitter, rat, SLOT_ESCAPING).pointer;
}

static LLVMValueRef divide_words(Emitter *emitter, const Paths *paths, const Operation *operation) {
    LLVMBuilderRef builder = emitter->builder;
    LLVMValueRef left = operation->left.pieces[RAT_NUMERATOR];
    LLVMValueRef right = operation->right.pieces[RAT_NUMERATOR];
    emit_guard(emitter, emit_compare(emitter, LLVMIntSGT, right, emit_i64(emitter, 0)),
               "rat.divide", paths->slow);
    LLVMValueRef rest = LLVMBuildSRem(builder, left, right, "");
    if (operation->op == OPERATOR_REMAINDER) return rest;
    LLVMValueRef quotient = LLVMBuildSDiv(builder, left, right, "");
    Primitive rounding = operation->rounding;
    if (rounding == PRIMITIVE_RAT_TRUNCATE) return quotient;
    if (rounding == PRIMITIVE_RAT_FLOOR || rounding == PRIMITIVE_RAT_CEIL) {
        bool goes_down = rounding == PRIMITIVE_RAT_FLOOR;
        LLVMValueRef moves =
            emit_compare(emitter, goes_down ? LLVMIntSLT : LLVMIntSGT, rest, emit_i64(emitter, 0));
        return LLVMBuildAdd(builder, quotient,
                            LLVMBuildIntCast2(builder, moves, emitter->i64, goes_down, ""), "");
    }
    emit_guard(emitter, LLVMBuildIsNull(builder, rest, ""), "rat.exact", paths->slow);
    return quotient;
}

static LLVMValueRef operate_on_words(Emitter *emitter, const Paths *paths,
                                     const Operation *operation) {
    const char *intrinsic = operators[operation->op].intrinsic;
    if (!intrinsic) return divide_words(emitter, paths, operation);
    LLVMBuilderRef builder = emitter->builder;
    LLVMValueRef pair = emit_intrinsic(
        emitter, intrinsic,
        ARGUMENTS(operation->left.pieces[RAT_NUMERATOR], operation->right.pieces[RAT_NUMERATOR]));
    LLVMValueRef fits = LLVMBuildNot(builder, LLVMBuildExtractValue(builder, pair, 1, ""), "");
    emit_likely_guard(emitter, fits, "rat.fits", paths->slow);
    return LLVMBuildExtractValue(builder, pair, 0, "");
}

// An exact quotient by a variable is mostly a fraction, and the runtime would divide again.
static bool is_worth_trying(const Operation *operation) {
    return operation->op != OPERATOR_DIVIDE || operation->rounding != PRIMITIVE_NONE ||
           LLVMIsConstant(operation->right.pieces[RAT_NUMERATOR]);
}

static Value operate(Emitter *emitter, Operation operation) {
    Paths paths = {0};
    if (is_worth_trying(&operation) &&
        begin_fast_path(emitter, &paths,
                        both(emitter, is_small_whole(emitter, operation.left),
                             is_small_whole(emitter, operation.right)))) {
        end_fast_path(emitter, &paths, operate_on_words(emitter, &paths, &operation));
    }
    const Layout *layout = operation.left.layout;
    Address result = temporary_slot(emitter, layout, SLOT_ESCAPING);
    RuntimeFunction function = operators[operation.op].function;
    LLVMValueRef arguments[6] = {result.pointer};
    unsigned count = 1;
    arguments[count++] = pass_rat(emitter, operation.left);
    arguments[count++] = pass_rat(emitter, operation.right);
    arguments[count++] = emit_i32(emitter, operation.moved);
    if (!operators[operation.op].intrinsic) {
        arguments[count++] = runtime_site(emitter, emitter->frame.span);
    }
    if (operation.rounding != PRIMITIVE_NONE) {
        function = RUNTIME_RAT_QUOTIENT;
        arguments[count++] = emit_i32(emitter, roundings[operation.rounding]);
    }
    runtime_call(emitter, function, arguments, count);
    return join_rats(emitter, &paths, value_load(emitter, layout, result));
}

static uint32_t bit_if_moved(const IrInstruction *instruction, uint32_t operand, uint32_t bit) {
    return instruction->operands.items[operand].is_last ? bit : 0;
}

Value rat_binary(Emitter *emitter, const IrInstruction *instruction, Value left, Value right) {
    uint32_t moved = bit_if_moved(instruction, 0, MOSS_LEFT_IS_MOVED) |
                     bit_if_moved(instruction, 1, MOSS_RIGHT_IS_MOVED);
    return operate(emitter,
                   (Operation){instruction->op, instruction->rounding, left, right, moved});
}

Value rat_negate(Emitter *emitter, const IrInstruction *instruction, Value operand) {
    return operate(emitter, (Operation){OPERATOR_SUBTRACT, PRIMITIVE_NONE,
                                        small_whole(emitter, operand.layout, 0), operand,
                                        bit_if_moved(instruction, 0, MOSS_RIGHT_IS_MOVED)});
}

Value rat_round(Emitter *emitter, Primitive rounding, Value rat) {
    return operate(emitter, (Operation){OPERATOR_DIVIDE, rounding, rat,
                                        small_whole(emitter, rat.layout, 1), 0});
}

// Small ratios over one denominator compare as their numerators do. A value has only one form, so
// a small one is equal to another exactly when both words are.
LLVMValueRef rat_compare(Emitter *emitter, LLVMIntPredicate predicate, Value left, Value right) {
    LLVMBuilderRef builder = emitter->builder;
    LLVMValueRef is_small = LLVMBuildIsNotNull(builder, right.pieces[RAT_DENOMINATOR], "");
    LLVMValueRef are_alike = emit_compare(emitter, LLVMIntEQ, left.pieces[RAT_DENOMINATOR],
                                          right.pieces[RAT_DENOMINATOR]);
    bool is_order = predicate != LLVMIntEQ && predicate != LLVMIntNE;
    Paths paths = {0};
    if (begin_fast_path(emitter, &paths,
                        is_order ? both(emitter, is_small, are_alike) : is_small)) {
        LLVMValueRef holds = emit_compare(emitter, predicate, left.pieces[RAT_NUMERATOR],
                                          right.pieces[RAT_NUMERATOR]);
        LLVMValueRef if_unlike = LLVMConstInt(emitter->i1, predicate == LLVMIntNE, false);
        end_fast_path(emitter, &paths,
                      is_order ? holds : emit_select(emitter, are_alike, holds, if_unlike));
    }
    LLVMValueRef first = pass_rat(emitter, left);
    LLVMValueRef order =
        runtime_call(emitter, RUNTIME_RAT_COMPARE, ARGUMENTS(first, pass_rat(emitter, right)));
    return join_scalars(emitter, &paths,
                        emit_compare(emitter, predicate, order, emit_i32(emitter, 0)));
}

LLVMValueRef rat_to_bits(Emitter *emitter, Value rat, bool is_absolute) {
    Paths paths = {0};
    if (begin_fast_path(emitter, &paths, is_small_whole(emitter, rat))) {
        LLVMValueRef bits = rat.pieces[RAT_NUMERATOR];
        if (is_absolute) {
            bits = emit_intrinsic(emitter, "llvm.abs", ARGUMENTS(bits, LLVMConstNull(emitter->i1)));
        }
        end_fast_path(emitter, &paths, bits);
    }
    return join_scalars(
        emitter, &paths,
        runtime_call(emitter, RUNTIME_RAT_TO_BITS,
                     ARGUMENTS(pass_rat(emitter, rat), emit_i32(emitter, is_absolute))));
}

Value rat_from_u64(Emitter *emitter, const Layout *layout, LLVMValueRef number) {
    Paths paths = {0};
    if (begin_fast_path(emitter, &paths,
                        emit_compare(emitter, LLVMIntSGE, number, emit_i64(emitter, 0)))) {
        end_fast_path(emitter, &paths, number);
    }
    Address result = temporary_slot(emitter, layout, SLOT_ESCAPING);
    runtime_call(emitter, RUNTIME_RAT_FROM_U64, ARGUMENTS(result.pointer, number));
    return join_rats(emitter, &paths, value_load(emitter, layout, result));
}
