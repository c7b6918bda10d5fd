// Printing, comparing and hashing for any type, written as IR so that the evaluator and compiled
// code share them. Simple types are handled in line; others get a function, made once per type.
#ifndef MOSS_SEMA_DERIVE_DERIVE_H
#define MOSS_SEMA_DERIVE_DERIVE_H

#include "sema/ir/builder.h"

// The kinds of derived function, each with its type.
typedef enum {
    DERIVE_SHOW,  // fn(out &str, value T) unit
    DERIVE_EQUAL, // fn(left T, right T) u8
    DERIVE_HASH,  // fn(state u64, value T) u64
    DERIVE_ORDER, // fn(left T, right T) u8: a bit each for less, equal and greater.
    DERIVED_KIND_COUNT,
} DerivedKind;

// A zeroed Deriver needs only its first three fields set.
typedef struct {
    TypeTable *types;
    // Returns the function that a record's own module supplies in place of a derived one, or NULL:
    // `fn(T) str` to show, `fn(T, T) u8` for equality, `fn(T) u64` to hash. It need not have blocks
    // yet. Asked once for each kind and record, and never for DERIVE_ORDER.
    IrFunction *(*find_custom)(void *data, DerivedKind kind, Type *record);
    void *data;
    Map functions[DERIVED_KIND_COUNT];
} Deriver;

// How one hole of a format shows its value. The checker has matched it to the value's type.
typedef struct {
    char verb;  // 'v' for any value; 'd', 'x', 'o', 'b' or 'c' for an integer; 'f'; 's'.
    char align; // As for moss_rt_format_pad, or 0 for the right if a number, else the left.
    char fill;
    int32_t width;     // 0 for none.
    int32_t precision; // -1 for none. Decimals; an integer's least digits; a string's most.
} FormatSpec;

#define FORMAT_PLAIN ((FormatSpec){.verb = 'v', .fill = ' ', .precision = -1})

// Appends the value's text to the string at `out`. A string is bare unless `is_nested`.
void derive_show(Deriver *deriver, IrBuilder *builder, IrPlace *out, IrOperand value,
                 FormatSpec spec, bool is_nested);

// Any comparison operator, on two values with the same representation or any two integers.
IrOperand derive_compare(Deriver *deriver, IrBuilder *builder, Operator op, IrOperand left,
                         IrOperand right);

// The language's `hash(value)`.
IrOperand derive_hash(Deriver *deriver, IrBuilder *builder, IrOperand value);

#endif
