// Values known at compile time: literals, and the results of evaluating globals. They never change
// once made, and may share parts: a slice's bytes or items are a stretch of those of another.
#ifndef MOSS_SEMA_TYPES_CONSTANT_H
#define MOSS_SEMA_TYPES_CONSTANT_H

#include "sema/types/type.h"

#include <gmp.h>

typedef struct Constant Constant;
typedef struct IrFunction IrFunction;

struct Constant {
    Type *type;
    union {
        uint64_t bits;          // An integer, extended by its sign; an enum's position; a pointer.
        double real;            // An f64, or an f32 exactly.
        mpq_srcptr ratio;       // Read-only, in the arena.
        const Constant *member; // What a union holds.
        struct {
            const char *bytes;
            size_t length;
        } string;
        struct {
            const Constant **items; // A list's items, an aggregate's fields, a closure's captures.
            size_t count;
            IrFunction *function; // A closure's code.
        };
    };
};

Constant *constant_new(Arena *arena, Type *type); // Unit, an empty list or string, or to fill in.
Constant *constant_integer(Arena *arena, Type *type, uint64_t bits); // Wraps to the type's width.
Constant *constant_float(Arena *arena, Type *type, double real);
Constant *constant_ratio(Arena *arena, Type *type, mpq_srcptr ratio);                  // Copies it.
Constant *constant_string(Arena *arena, Type *type, const char *bytes, size_t length); // Shares it.

bool ratio_is_whole(mpq_srcptr ratio);

// Copies a ratio and its limbs into one block, which GMP may read but not change.
size_t ratio_packed_size(mpq_srcptr ratio);
mpq_srcptr ratio_pack(void *block, mpq_srcptr ratio);

// Keeps the type's low bits, and extends them by its sign.
uint64_t integer_wrap(const Type *type, uint64_t bits);

// Rounds the quotient, ties to even, and leaves it in `dividend`. The divisor is positive.
void integer_divide_to_nearest(mpz_ptr dividend, mpz_srcptr divisor);

// The nearest value of the float type, ties to even; infinite if it is out of range.
double ratio_to_float(const Type *type, mpq_srcptr ratio);

#endif
