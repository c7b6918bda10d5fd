// Most strings are short, and then a call of memcmp or memmove costs more than its work. Up to 32
// bytes are handled with no loop, as one word from each end; the two may overlap. The helpers take
// their strings in registers, and LLVM inlines those that a known length makes small.
#include "codegen/llvm/values/strings.h"

#include "codegen/llvm/base/lazy_function.h"
#include "codegen/llvm/base/runtime_calls.h"

// Order needs the bytes swapped, which only a machine word does cheaply.
enum { WIDEST_WORD = 8, WIDEST_VECTOR = 16 };

// The first and last `width` bytes of a range that has from `width` to twice as many.
typedef struct {
    LLVMValueRef first;
    LLVMValueRef last;
} Ends;

// Finishes the current function for two ranges of one size, given the width of their ends.
typedef void (*ShortCase)(Emitter *emitter, LLVMValueRef size, uint32_t width);

static LLVMValueRef load_word(Emitter *emitter, LLVMValueRef pointer, uint32_t width) {
    LLVMTypeRef type = LLVMIntTypeInContext(emitter->llvm, 8 * width);
    LLVMValueRef word = LLVMBuildLoad2(emitter->builder, type, pointer, "");
    LLVMSetAlignment(word, 1);
    return word;
}

static LLVMValueRef last_word_at(Emitter *emitter, LLVMValueRef start, LLVMValueRef size,
                                 uint32_t width) {
    LLVMValueRef offset = LLVMBuildSub(emitter->builder, size, emit_i64(emitter, width), "");
    return LLVMBuildInBoundsGEP2(emitter->builder, emitter->i8, start, &offset, 1, "");
}

static Ends load_ends(Emitter *emitter, unsigned parameter, LLVMValueRef size, uint32_t width) {
    LLVMValueRef start = emit_parameter(emitter, parameter);
    LLVMValueRef first = load_word(emitter, start, width);
    if (width == 1) return (Ends){first, first};
    return (Ends){first, load_word(emitter, last_word_at(emitter, start, size, width), width)};
}

// Sends each size up to twice `widest` to `finish`, and zero to `empty`. Goes on with the larger
// ones.
static void dispatch_on_size(Emitter *emitter, LLVMValueRef size, uint32_t widest, ShortCase finish,
                             LLVMBasicBlockRef empty) {
    LLVMBasicBlockRef large = emit_rare_block(emitter, "long");
    emit_guard(emitter,
               emit_compare(emitter, LLVMIntULE, size, emit_i64(emitter, 2 * (uint64_t)widest)),
               "short", large);
    for (uint32_t width = widest; width > 0; width /= 2) {
        LLVMBasicBlockRef shorter = width > 1 ? emit_block(emitter, "shorter") : empty;
        emit_guard(emitter, emit_compare(emitter, LLVMIntUGE, size, emit_i64(emitter, width)),
                   "ends", shorter);
        finish(emitter, size, width);
        emit_enter(emitter, width > 1 ? shorter : large);
    }
}

static LLVMValueRef as_size(Emitter *emitter, LLVMValueRef length) {
    return LLVMBuildIntCast2(emitter->builder, length, emitter->size, false, "");
}

// Telling LLVM that a function only reads its arguments keeps lists in registers across the call.
static LLVMValueRef call_reader(Emitter *emitter, const char *symbol, const char *signature,
                                LLVMValueRef *arguments, unsigned count) {
    enum { READS_ARGUMENT_MEMORY = 1 };
    LLVMTypeRef type = emitter_signature(emitter, signature);
    LLVMValueRef call = external_call(emitter, external_declare(emitter, symbol, type, true), type,
                                      arguments, count);
    LLVMAddCallSiteAttribute(call, LLVMAttributeFunctionIndex,
                             emitter_attribute(emitter, "memory", READS_ARGUMENT_MEMORY));
    return call;
}

static LLVMValueRef compare_memory(Emitter *emitter, LLVMValueRef size) {
    return call_reader(
        emitter, "memcmp", "wppz",
        ARGUMENTS(emit_parameter(emitter, 0), emit_parameter(emitter, 1), as_size(emitter, size)));
}

static void finish_equal(Emitter *emitter, LLVMValueRef size, uint32_t width) {
    LLVMBuilderRef builder = emitter->builder;
    Ends left = load_ends(emitter, 0, size, width);
    Ends right = load_ends(emitter, 1, size, width);
    LLVMValueRef firsts = LLVMBuildXor(builder, left.first, right.first, "");
    LLVMValueRef lasts = LLVMBuildXor(builder, left.last, right.last, "");
    LLVMBuildRet(builder, LLVMBuildIsNull(builder, LLVMBuildOr(builder, firsts, lasts, ""), ""));
}

// Takes two addresses and a size.
static void define_bytes_equal(Emitter *emitter, FunctionKey key) {
    (void)key;
    LLVMBasicBlockRef empty = emit_rare_block(emitter, "empty");
    LLVMValueRef size = emit_parameter(emitter, 2);
    dispatch_on_size(emitter, size, WIDEST_VECTOR, finish_equal, empty);
    LLVMBuildRet(emitter->builder,
                 LLVMBuildIsNull(emitter->builder, compare_memory(emitter, size), ""));
    emit_enter(emitter, empty);
    LLVMBuildRet(emitter->builder, LLVMConstAllOnes(emitter->i1));
}

// Gives -1, 0 or 1.
static LLVMValueRef order_of(Emitter *emitter, LLVMValueRef left, LLVMValueRef right,
                             bool is_signed) {
    LLVMValueRef is_less = emit_compare(emitter, is_signed ? LLVMIntSLT : LLVMIntULT, left, right);
    LLVMValueRef differs = emit_compare(emitter, LLVMIntNE, left, right);
    return emit_select(emitter, is_less, emit_i32(emitter, UINT32_MAX),
                       LLVMBuildZExt(emitter->builder, differs, emitter->i32, ""));
}

// Every target puts the lowest byte first, so a swap makes the first byte count the most.
static void return_unless_equal(Emitter *emitter, LLVMValueRef left, LLVMValueRef right) {
    LLVMBasicBlockRef equal = emit_block(emitter, "equal");
    emit_guard(emitter, emit_compare(emitter, LLVMIntNE, left, right), "differs", equal);
    if (LLVMTypeOf(left) != emitter->i8) {
        left = emit_intrinsic(emitter, "llvm.bswap", ARGUMENTS(left));
        right = emit_intrinsic(emitter, "llvm.bswap", ARGUMENTS(right));
    }
    LLVMBuildRet(emitter->builder, order_of(emitter, left, right, false));
    emit_enter(emitter, equal);
}

static LLVMValueRef order_of_lengths(Emitter *emitter) {
    return order_of(emitter, emit_parameter(emitter, 2), emit_parameter(emitter, 3), false);
}

static void finish_order(Emitter *emitter, LLVMValueRef size, uint32_t width) {
    Ends left = load_ends(emitter, 0, size, width);
    Ends right = load_ends(emitter, 1, size, width);
    return_unless_equal(emitter, left.first, right.first);
    return_unless_equal(emitter, left.last, right.last);
    LLVMBuildRet(emitter->builder, order_of_lengths(emitter));
}

// Takes two addresses, and then the two lengths.
static void define_bytes_order(Emitter *emitter, FunctionKey key) {
    (void)key;
    LLVMBasicBlockRef tied = emit_rare_block(emitter, "tied");
    LLVMValueRef size = emit_intrinsic(
        emitter, "llvm.umin", ARGUMENTS(emit_parameter(emitter, 2), emit_parameter(emitter, 3)));
    dispatch_on_size(emitter, size, WIDEST_WORD, finish_order, tied);
    return_unless_equal(emitter, load_word(emitter, emit_parameter(emitter, 0), WIDEST_WORD),
                        load_word(emitter, emit_parameter(emitter, 1), WIDEST_WORD));
    LLVMValueRef order = compare_memory(emitter, size);
    emit_guard(emitter, LLVMBuildIsNotNull(emitter->builder, order, ""), "differs", tied);
    LLVMBuildRet(emitter->builder, order_of(emitter, order, emit_i32(emitter, 0), true));
    emit_enter(emitter, tied);
    LLVMBuildRet(emitter->builder, order_of_lengths(emitter));
}

static void finish_move(Emitter *emitter, LLVMValueRef size, uint32_t width) {
    LLVMValueRef to = emit_parameter(emitter, 0);
    Ends ends = load_ends(emitter, 1, size, width);
    LLVMSetAlignment(LLVMBuildStore(emitter->builder, ends.first, to), 1);
    if (width > 1) {
        LLVMValueRef last = last_word_at(emitter, to, size, width);
        LLVMSetAlignment(LLVMBuildStore(emitter->builder, ends.last, last), 1);
    }
    LLVMBuildRetVoid(emitter->builder);
}

// Takes the target, the source and a size.
static void define_bytes_move(Emitter *emitter, FunctionKey key) {
    (void)key;
    LLVMBasicBlockRef done = emit_rare_block(emitter, "done");
    LLVMValueRef size = emit_parameter(emitter, 2);
    dispatch_on_size(emitter, size, WIDEST_VECTOR, finish_move, done);
    LLVMBuildMemMove(emitter->builder, emit_parameter(emitter, 0), 1, emit_parameter(emitter, 1), 1,
                     size);
    emit_fall_into(emitter, done);
    LLVMBuildRetVoid(emitter->builder);
}

static const LazyKind equal_kind = {"bytes_equal", define_bytes_equal, INLINE_AUTO, "cppl", NULL};
static const LazyKind order_kind = {"bytes_order", define_bytes_order, INLINE_AUTO, "wppll", NULL};
static const LazyKind move_kind = {"bytes_move", define_bytes_move, INLINE_AUTO, "vppl", NULL};

void bytes_move(Emitter *emitter, LLVMValueRef to, LLVMValueRef from, LLVMValueRef size) {
    if (LLVMIsConstant(size)) {
        LLVMBuildMemMove(emitter->builder, to, 1, from, 1, size);
    } else {
        lazy_function_call(emitter, &move_kind, NULL, ARGUMENTS(to, from, size));
    }
}

static LLVMValueRef strings_equal(Emitter *emitter, Value left, Value right) {
    LLVMValueRef length = right.pieces[LIST_LENGTH];
    LLVMBasicBlockRef start = emit_current_block(emitter);
    LLVMBasicBlockRef known = emit_block(emitter, "equal.known");
    emit_guard(emitter, emit_compare(emitter, LLVMIntEQ, left.pieces[LIST_LENGTH], length),
               "equal.length", known);
    LLVMValueRef is_equal =
        lazy_function_call(emitter, &equal_kind, NULL,
                           ARGUMENTS(left.pieces[LIST_ITEMS], right.pieces[LIST_ITEMS], length));
    is_equal = emit_join(emitter, known, is_equal, start, LLVMConstNull(emitter->i1));
    return LLVMBuildZExt(emitter->builder, is_equal, emitter->i8, "");
}

static LLVMValueRef find_byte(Emitter *emitter, Value text, LLVMValueRef byte, LLVMValueRef start) {
    LLVMBuilderRef builder = emitter->builder;
    LLVMValueRef items = text.pieces[LIST_ITEMS];
    LLVMValueRef none = emit_i64(emitter, UINT64_MAX);
    start = emit_intrinsic(emitter, "llvm.smax", ARGUMENTS(start, emit_i64(emitter, 0)));
    LLVMBasicBlockRef before = emit_current_block(emitter);
    LLVMBasicBlockRef known = emit_block(emitter, "find.known");
    emit_guard(emitter, emit_compare(emitter, LLVMIntSLT, start, text.pieces[LIST_LENGTH]), "find",
               known);
    LLVMValueRef size =
        as_size(emitter, LLVMBuildSub(builder, text.pieces[LIST_LENGTH], start, ""));
    LLVMValueRef found =
        call_reader(emitter, "memchr", "ppwz",
                    ARGUMENTS(LLVMBuildInBoundsGEP2(builder, emitter->i8, items, &start, 1, ""),
                              LLVMBuildZExt(builder, byte, emitter->i32, ""), size));
    LLVMValueRef position =
        LLVMBuildSub(builder, LLVMBuildPtrToInt(builder, found, emitter->i64, ""),
                     LLVMBuildPtrToInt(builder, items, emitter->i64, ""), "");
    position = emit_select(emitter, LLVMBuildIsNull(builder, found, ""), none, position);
    return emit_join(emitter, known, position, before, none);
}

bool string_primitive_is_in_line(const Emitter *emitter, Primitive primitive) {
    return emitter_favors_speed(emitter) && primitive >= PRIMITIVE_STR_EQUAL &&
           primitive <= PRIMITIVE_STR_HASH;
}

LLVMValueRef string_primitive(Emitter *emitter, Primitive primitive, const Value *arguments) {
    const LLVMValueRef *first = arguments[0].pieces;
    switch (primitive) {
    case PRIMITIVE_STR_EQUAL: return strings_equal(emitter, arguments[0], arguments[1]);
    case PRIMITIVE_STR_COMPARE:
        return lazy_function_call(emitter, &order_kind, NULL,
                                  ARGUMENTS(first[LIST_ITEMS], arguments[1].pieces[LIST_ITEMS],
                                            first[LIST_LENGTH], arguments[1].pieces[LIST_LENGTH]));
    case PRIMITIVE_STR_FIND_BYTE:
        return find_byte(emitter, arguments[0], arguments[1].pieces[0], arguments[2].pieces[0]);
    case PRIMITIVE_STR_HASH:
    default:
        return call_reader(emitter, "moss_rt_hash_bytes", "llpz",
                           ARGUMENTS(first[0], arguments[1].pieces[LIST_ITEMS],
                                     as_size(emitter, arguments[1].pieces[LIST_LENGTH])));
    }
}
