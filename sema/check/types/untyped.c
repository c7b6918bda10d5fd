// Constants: number literals and operators on them. A constant stays as syntax until it gets a
// type, because `/` means something else for an integer, and is then computed exactly.
#include "frontend/base/limits.h"
#include "sema/check/checker.h"

#include <math.h>

enum { SHOWN_DIGIT_LIMIT = 40 };

#define NEEDS_WHOLE_NUMBERS "`&`, `|`, `^`, `~` and the shifts need whole numbers"

typedef struct {
    bool truncates;         // `/` is the integers' division.
    uint32_t unsigned_bits; // How many bits `~` flips; 0 for all, as in two's complement.
    const char *problem;
    Span problem_span;
} Folder;

static bool fail(Folder *folder, const Node *node, const char *problem) {
    folder->problem = problem;
    folder->problem_span = node->span;
    return false;
}

static void truncate_ratio(mpq_ptr value) {
    mpz_tdiv_q(mpq_numref(value), mpq_numref(value), mpq_denref(value));
    mpz_set_ui(mpq_denref(value), 1);
}

static bool fold_division(Folder *folder, const Node *node, mpq_ptr left, mpq_srcptr right) {
    if (mpq_sgn(right) == 0) return fail(folder, node, "this constant divides by zero");
    if (node->binary.op == OPERATOR_DIVIDE) {
        mpq_div(left, left, right);
        if (folder->truncates) truncate_ratio(left);
        return true;
    }
    mpq_t multiple;
    mpq_init(multiple);
    mpq_div(multiple, left, right);
    truncate_ratio(multiple);
    mpq_mul(multiple, multiple, right);
    mpq_sub(left, left, multiple);
    mpq_clear(multiple);
    return true;
}

static bool fold_shift(Folder *folder, const Node *node, mpz_ptr value, mpz_srcptr count) {
    if (mpz_sgn(count) < 0) return fail(folder, node, "a shift's count cannot be negative");
    bool is_huge = mpz_cmp_ui(count, CONSTANT_BIT_LIMIT) > 0;
    mp_bitcnt_t bits = is_huge ? CONSTANT_BIT_LIMIT + 1 : mpz_get_ui(count);
    if (node->binary.op == OPERATOR_SHIFT_LEFT) {
        mpz_mul_2exp(value, value, bits);
    } else {
        mpz_fdiv_q_2exp(value, value, bits);
    }
    return true;
}

static bool fold_bitwise(Folder *folder, const Node *node, mpq_ptr left, mpq_srcptr right) {
    if (!ratio_is_whole(left) || !ratio_is_whole(right)) {
        return fail(folder, node, NEEDS_WHOLE_NUMBERS);
    }
    mpz_ptr value = mpq_numref(left);
    switch (node->binary.op) {
    case OPERATOR_BIT_AND: mpz_and(value, value, mpq_numref(right)); return true;
    case OPERATOR_BIT_OR: mpz_ior(value, value, mpq_numref(right)); return true;
    case OPERATOR_BIT_XOR: mpz_xor(value, value, mpq_numref(right)); return true;
    default: return fold_shift(folder, node, value, mpq_numref(right));
    }
}

static bool apply(Folder *folder, const Node *node, mpq_ptr left, mpq_srcptr right) {
    switch (node->binary.op) {
    case OPERATOR_ADD: mpq_add(left, left, right); return true;
    case OPERATOR_SUBTRACT: mpq_sub(left, left, right); return true;
    case OPERATOR_MULTIPLY: mpq_mul(left, left, right); return true;
    case OPERATOR_DIVIDE:
    case OPERATOR_REMAINDER: return fold_division(folder, node, left, right);
    default: return fold_bitwise(folder, node, left, right);
    }
}

static bool fold(Folder *folder, const Node *node, mpq_ptr result);

static bool fold_binary(Folder *folder, const Node *node, mpq_ptr result) {
    if (!fold(folder, node->binary.left, result)) return false;
    // A shift's count is an integer, whatever the rest is.
    Folder inner = operator_is_shift(node->binary.op) ? (Folder){.truncates = true} : *folder;
    mpq_t right;
    mpq_init(right);
    bool is_done = fold(&inner, node->binary.right, right) && apply(&inner, node, result, right);
    mpq_clear(right);
    folder->problem = inner.problem;
    folder->problem_span = inner.problem_span;
    return is_done;
}

static bool fold_unary(Folder *folder, const Node *node, mpq_ptr result) {
    if (!fold(folder, node->unary.operand, result)) return false;
    if (node->unary.op == OPERATOR_NEGATE) {
        mpq_neg(result, result);
        return true;
    }
    if (!ratio_is_whole(result)) return fail(folder, node, NEEDS_WHOLE_NUMBERS);
    mpz_ptr value = mpq_numref(result);
    bool is_in_range = mpz_sgn(value) >= 0 && mpz_sizeinbase(value, 2) <= folder->unsigned_bits;
    mpz_com(value, value);
    if (is_in_range) mpz_fdiv_r_2exp(value, value, folder->unsigned_bits);
    return true;
}

static void read_number(const Node *node, mpq_ptr result) {
    Digits numerator = node->number.numerator;
    Digits denominator = node->number.denominator;
    mpz_set_str(mpq_numref(result), numerator.digits, numerator.base);
    mpz_set_ui(mpq_denref(result), 1);
    if (!denominator.digits) return;
    mpz_set_str(mpq_denref(result), denominator.digits, denominator.base);
    mpq_canonicalize(result);
}

static bool fold(Folder *folder, const Node *node, mpq_ptr result) {
    node = node_ungrouped(node);
    if (node->kind == NODE_UNARY) return fold_unary(folder, node, result);
    if (node->kind == NODE_NUMBER) {
        read_number(node, result);
    } else if (!fold_binary(folder, node, result)) {
        return false;
    }
    if (mpz_sizeinbase(mpq_numref(result), 2) <= CONSTANT_BIT_LIMIT &&
        mpz_sizeinbase(mpq_denref(result), 2) <= CONSTANT_BIT_LIMIT) {
        return true;
    }
    _Static_assert(CONSTANT_BIT_LIMIT == 1048576, "the message gives the limit");
    return fail(folder, node, "this constant is too large: the limit is 1048576 bits");
}

static Folder folder_for(const Expr *expr, const Type *type) {
    bool is_integer = type_is_integer(type);
    return (Folder){.truncates = is_integer && expr->natural->kind != TYPE_RATIO_CONSTANT,
                    .unsigned_bits = is_integer && !type_is_signed(type) ? type_bits(type) : 0};
}

// The low 64 bits of what a cast makes of the value.
static uint64_t cast_bits(mpq_srcptr value, const Type *type) {
    mpz_t whole;
    mpz_init(whole);
    mpz_tdiv_q(whole, mpq_numref(value), mpq_denref(value));
    bool is_negative = mpz_sgn(whole) < 0 && type_is_signed(type);
    mpz_abs(whole, whole);
    mpz_fdiv_r_2exp(whole, whole, 64);
    uint64_t bits = 0;
    mpz_export(&bits, NULL, -1, sizeof bits, 0, 0, whole);
    mpz_clear(whole);
    return is_negative ? 0 - bits : bits;
}

static bool value_fits(mpq_srcptr value, const Type *type) {
    if (type_is_float(type)) return isfinite(ratio_to_float(type, value));
    if (type->kind == TYPE_RAT) return true;
    mpz_srcptr whole = mpq_numref(value);
    if (!ratio_is_whole(value) || (mpz_sgn(whole) < 0 && !type_is_signed(type))) return false;
    size_t size = mpz_sizeinbase(whole, 2);
    size_t room = type_bits(type) - (type_is_signed(type) ? 1 : 0);
    bool is_minimum = mpz_sgn(whole) < 0 && size == room + 1 && mpz_scan1(whole, 0) == room;
    return size <= room || is_minimum;
}

static const Constant *constant_of(Checker *checker, mpq_srcptr value, Type *type) {
    if (type->kind == TYPE_RAT) return constant_ratio(checker->arena, type, value);
    if (type_is_float(type)) {
        return constant_float(checker->arena, type, ratio_to_float(type, value));
    }
    return constant_integer(checker->arena, type, cast_bits(value, type));
}

static const char *describe(Checker *checker, mpq_srcptr value) {
    size_t size = mpz_sizeinbase(mpq_numref(value), 10) + mpz_sizeinbase(mpq_denref(value), 10);
    if (size > SHOWN_DIGIT_LIMIT) return "this constant";
    return mpq_get_str(arena_allocate(checker->arena, size + 3), 10, value);
}

static const char *integer_text(Checker *checker, const Type *type, uint64_t bits) {
    bits = integer_wrap(type, bits);
    if (type_is_signed(type)) return arena_format(checker->arena, "%lld", (long long)bits);
    return arena_format(checker->arena, "%llu", (unsigned long long)bits);
}

static void report_misfit(Checker *checker, Span span, mpq_srcptr value, Type *type) {
    Diagnostic *error = check_error(checker, "constant-range", span, "%s does not fit in `%s`",
                                    describe(checker, value), spell(checker, type));
    if (!type_is_integer(type)) return;
    if (!ratio_is_whole(value)) {
        diagnostic_hint(error,
                        "it is not a whole number; to divide integers, put spaces around `/`");
        return;
    }
    uint64_t least = type_is_signed(type) ? (uint64_t)1 << (type_bits(type) - 1) : 0;
    diagnostic_hint(error, "`%s` holds %s to %s", spell(checker, type),
                    integer_text(checker, type, least), integer_text(checker, type, least - 1));
}

static Expr *close_value(Checker *checker, Span span, mpq_srcptr value, Type *type, bool is_cast) {
    const Constant *constant = constant_of(checker, value, type);
    if (value_fits(value, type)) return expr_constant(checker, constant, span);
    if (!is_cast) {
        report_misfit(checker, span, value, type);
        return expr_poison(checker, span);
    }
    check_warning(checker, "constant-range", span, "%s does not fit in `%s`, so it becomes %s",
                  describe(checker, value), spell(checker, type),
                  type_is_float(type) ? "infinite" : integer_text(checker, type, constant->bits));
    return expr_constant(checker, constant, span);
}

Expr *untyped_new(Checker *checker, const Node *node, Type *natural) {
    Expr *expr = expr_new(checker, EXPR_UNTYPED, NULL, node->span);
    expr->syntax = node;
    expr->natural = natural;
    return expr;
}

Expr *untyped_close(Checker *checker, Expr *expr, Type *type, bool is_cast) {
    if (type_is_untyped_number(type)) return expr_poison(checker, expr->span); // Only a probe asks.
    if (!type_is_number(type)) return report_mismatch(checker, expr, type);
    note_type(checker, expr->syntax, type);
    Folder folder = folder_for(expr, type);
    mpq_t value;
    mpq_init(value);
    Expr *closed = NULL;
    if (fold(&folder, expr->syntax, value)) {
        closed = close_value(checker, expr->span, value, type, is_cast);
    } else {
        check_error(checker, "bad-constant", folder.problem_span, "%s", folder.problem);
        closed = expr_poison(checker, expr->span);
    }
    mpq_clear(value);
    return closed;
}

// The constant less `offset`, if that fits the type.
static const Constant *fitted(Checker *checker, const Expr *expr, Type *type, unsigned offset) {
    Folder folder = folder_for(expr, type);
    mpq_t value;
    mpq_init(value);
    bool fits = fold(&folder, expr->syntax, value);
    mpz_submul_ui(mpq_numref(value), mpq_denref(value), offset);
    const Constant *constant =
        fits && value_fits(value, type) ? constant_of(checker, value, type) : NULL;
    mpq_clear(value);
    return constant;
}

bool untyped_fits(Checker *checker, const Expr *expr, Type *type) {
    return fitted(checker, expr, type, 0) != NULL;
}

// Lets `..<256` end a range of `u8`, as `..=255`.
Expr *untyped_predecessor(Checker *checker, const Expr *expr, Type *type) {
    if (expr->kind != EXPR_UNTYPED || !type_is_integer(type)) return NULL;
    if (untyped_fits(checker, expr, type)) return NULL;
    const Constant *last = fitted(checker, expr, type, 1);
    return last ? expr_constant(checker, last, expr->span) : NULL;
}

bool untyped_is_whole(const Node *node) {
    Folder folder = {0};
    mpq_t value;
    mpq_init(value);
    bool result = !fold(&folder, node, value) || ratio_is_whole(value);
    mpq_clear(value);
    return result;
}
