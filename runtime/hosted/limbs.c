// The limb routines, from GMP. Only programs that use `rat` link this file.
#include "runtime/rat/limbs.h"

#include "runtime/heap/heap.h"

#include <gmp.h>
#include <stdlib.h>

_Static_assert(_Generic((mp_limb_t)0, Limb: 1, default: 0), "GMP's limbs must be ours");

// GMP asks for working memory on long operands, and gives it back before it returns. During our
// calls that comes from the program's heap, since malloc would return it to the system each time.
// At other times it comes from malloc, as C code in the same program that uses GMP will expect.
static _Thread_local bool is_our_call __attribute__((tls_model("initial-exec")));

// One short request at a time is served from here, so that short operands never touch the heap.
static _Thread_local struct {
    bool is_taken;
    Limb limbs[32];
} reserve __attribute__((tls_model("initial-exec")));

// Left to itself, GMP aborts when memory runs out.
static void *checked(void *memory) {
    if (memory == NULL) moss_out_of_memory();
    return memory;
}

// Limbs may have any value, even MOSS_FREE_MARK, so they go in a block and never in a page.
static void *allocate(size_t size) {
    if (!is_our_call) return checked(malloc(size));
    if (reserve.is_taken || size > sizeof reserve.limbs) return moss_block_allocate(size);
    reserve.is_taken = true;
    return reserve.limbs;
}

static void deallocate(void *memory, size_t size) {
    (void)size;
    if (!is_our_call) {
        free(memory);
    } else if (memory == reserve.limbs) {
        reserve.is_taken = false;
    } else {
        moss_block_free(memory);
    }
}

static void *reallocate(void *memory, size_t old_size, size_t new_size) {
    if (!is_our_call) return checked(realloc(memory, new_size));
    void *resized = allocate(new_size);
    __builtin_memcpy(resized, memory, old_size < new_size ? old_size : new_size);
    deallocate(memory, old_size);
    return resized;
}

__attribute__((constructor)) static void route_allocations(void) {
    mp_set_memory_functions(allocate, reallocate, deallocate);
}

static mp_size_t size_of(Natural value) {
    return (mp_size_t)value.size;
}

// Some operations are only offered on operands of any shape by GMP's integer layer.
static mpz_srcptr as_integer(mpz_ptr view, Natural value) {
    return mpz_roinit_n(view, value.limbs, size_of(value));
}

static void begin_integer(mpz_ptr value) {
    is_our_call = true;
    mpz_init(value);
}

// Copies the value out, and returns its size.
static size_t end_integer(Limb *result, mpz_ptr value) {
    size_t size = mpz_size(value);
    __builtin_memcpy(result, mpz_limbs_read(value), size * sizeof(Limb));
    mpz_clear(value);
    is_our_call = false;
    return size;
}

static size_t through_integers(void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), Limb *result,
                               Natural left, Natural right) {
    mpz_t views[2];
    mpz_t value;
    begin_integer(value);
    operation(value, as_integer(views[0], left), as_integer(views[1], right));
    return end_integer(result, value);
}

Limb moss_limbs_add(Limb *sum, Natural left, Natural right) {
    return mpn_add(sum, left.limbs, size_of(left), right.limbs, size_of(right));
}

Limb moss_limbs_subtract(Limb *difference, Natural left, Natural right) {
    return mpn_sub(difference, left.limbs, size_of(left), right.limbs, size_of(right));
}

void moss_limbs_multiply(Limb *product, Natural left, Natural right) {
    if (right.size == 1) {
        product[left.size] = mpn_mul_1(product, left.limbs, size_of(left), right.limbs[0]);
        return;
    }
    is_our_call = true;
    if (natural_is_same(left, right)) {
        mpn_sqr(product, left.limbs, size_of(left));
    } else {
        mpn_mul(product, left.limbs, size_of(left), right.limbs, size_of(right));
    }
    is_our_call = false;
}

static void divide_by_limb(Limb *quotient, Limb *remainder, Natural dividend, Limb divisor) {
    Limb rest = 0;
    if (divisor > 1 && limb_is_power_of_two(divisor)) {
        rest = dividend.limbs[0] & (divisor - 1);
        mpn_rshift(quotient, dividend.limbs, size_of(dividend), (unsigned)__builtin_ctzll(divisor));
    } else if (remainder == NULL) {
        mpn_divexact_1(quotient, dividend.limbs, size_of(dividend), divisor);
    } else {
        rest = mpn_divrem_1(quotient, 0, dividend.limbs, size_of(dividend), divisor);
    }
    if (remainder != NULL) *remainder = rest;
}

void moss_limbs_divide(Limb *quotient, Limb *remainder, Natural left, Natural right) {
    if (right.size == 1) {
        divide_by_limb(quotient, remainder, left, right.limbs[0]);
    } else if (remainder != NULL) {
        is_our_call = true;
        mpn_tdiv_qr(quotient, remainder, 0, left.limbs, size_of(left), right.limbs, size_of(right));
        is_our_call = false;
    } else {
        quotient[left.size - right.size] = 0; // The quotient may be a limb short.
        through_integers(mpz_divexact, quotient, left, right);
    }
}

Limb moss_limbs_remainder(Natural dividend, Limb divisor) {
    return mpn_mod_1(dividend.limbs, size_of(dividend), divisor);
}

size_t moss_limbs_gcd(Limb *divisor, Natural left, Natural right) {
    if (right.size > 1) return through_integers(mpz_gcd, divisor, left, right);
    divisor[0] = mpn_gcd_1(left.limbs, size_of(left), right.limbs[0]);
    return 1;
}

size_t moss_limbs_power_mod(Limb *result, Natural base, Natural power, Natural modulus) {
    mpz_t views[3];
    mpz_t value;
    begin_integer(value);
    mpz_powm(value, as_integer(views[0], base), as_integer(views[1], power),
             as_integer(views[2], modulus));
    return end_integer(result, value);
}

size_t moss_limbs_square_root(Limb *root, Natural square) {
    is_our_call = true;
    mpn_sqrtrem(root, NULL, square.limbs, size_of(square));
    is_our_call = false;
    return (square.size + 1) / 2;
}

size_t moss_limbs_decimal(char *digits, Natural value) {
    mpz_t view;
    is_our_call = true;
    mpz_get_str(digits, 10, as_integer(view, value));
    is_our_call = false;
    return __builtin_strlen(digits);
}
