// The limb routines, from GMP. Only programs that use `rat` link this file.
#include "runtime/rat/limbs.h"

#include "runtime/program.h"

#include <gmp.h>
#include <stdlib.h>

_Static_assert(_Generic((mp_limb_t)0, Limb: 1, default: 0), "GMP's limbs must be ours");

// These stay with C's allocator, in case C code in the same program uses GMP too.
static void *reallocate(void *memory, size_t old_size, size_t new_size) {
    (void)old_size;
    void *resized = realloc(memory, new_size);
    if (resized == NULL) moss_out_of_memory();
    return resized;
}

static void *allocate(size_t size) {
    return reallocate(NULL, 0, size);
}

// Left to itself, GMP aborts when memory runs out.
__attribute__((constructor)) static void route_allocations(void) {
    mp_set_memory_functions(allocate, reallocate, NULL);
}

static mp_size_t size_of(Natural value) {
    return (mp_size_t)value.size;
}

// For what only GMP's integer layer offers on operands of any shape. Returns the result's size.
static size_t through_integers(void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), Limb *result,
                               Natural left, Natural right) {
    mpz_t first;
    mpz_t second;
    mpz_t value;
    mpz_init(value);
    operation(value, mpz_roinit_n(first, left.limbs, size_of(left)),
              mpz_roinit_n(second, right.limbs, size_of(right)));
    size_t size = mpz_size(value);
    mpn_copyi(result, mpz_limbs_read(value), (mp_size_t)size);
    mpz_clear(value);
    return size;
}

Limb moss_limbs_add(Limb *sum, Natural left, Natural right) {
    return mpn_add(sum, left.limbs, size_of(left), right.limbs, size_of(right));
}

void moss_limbs_subtract(Limb *difference, Natural left, Natural right) {
    mpn_sub(difference, left.limbs, size_of(left), right.limbs, size_of(right));
}

void moss_limbs_multiply(Limb *product, Natural left, Natural right) {
    if (right.size == 1) {
        product[left.size] = mpn_mul_1(product, left.limbs, size_of(left), right.limbs[0]);
    } else if (left.limbs == right.limbs && left.size == right.size) {
        mpn_sqr(product, left.limbs, size_of(left));
    } else {
        mpn_mul(product, left.limbs, size_of(left), right.limbs, size_of(right));
    }
}

void moss_limbs_divide(Limb *quotient, Limb *remainder, Natural left, Natural right) {
    if (remainder != NULL) {
        mpn_tdiv_qr(quotient, remainder, 0, left.limbs, size_of(left), right.limbs, size_of(right));
    } else if (right.size == 1) {
        mpn_divexact_1(quotient, left.limbs, size_of(left), right.limbs[0]);
    } else {
        quotient[left.size - right.size] = 0; // The quotient may be a limb short.
        through_integers(mpz_divexact, quotient, left, right);
    }
}

size_t moss_limbs_gcd(Limb *divisor, Natural left, Natural right) {
    if (right.size > 1) return through_integers(mpz_gcd, divisor, left, right);
    divisor[0] = mpn_gcd_1(left.limbs, size_of(left), right.limbs[0]);
    return 1;
}

size_t moss_limbs_decimal(char *digits, Natural value) {
    mpz_t integer;
    mpz_get_str(digits, 10, mpz_roinit_n(integer, value.limbs, size_of(value)));
    return __builtin_strlen(digits);
}
