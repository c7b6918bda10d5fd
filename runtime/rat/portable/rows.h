// The loops that pass once over a run of limbs. All the portable arithmetic is built on these, and
// on moss_limbs_add and moss_limbs_subtract. Operands may have zeros on top.
#ifndef MOSS_RUNTIME_RAT_PORTABLE_ROWS_H
#define MOSS_RUNTIME_RAT_PORTABLE_ROWS_H

#include "runtime/rat/limbs.h"

// These set `row` to `value * factor`, add that to it, or take that from it. Each changes
// `value.size` limbs, and returns what is carried or borrowed beyond them.
Limb moss_row_multiply(Limb *row, Natural value, Limb factor);
Limb moss_row_add_multiple(Limb *row, Natural value, Limb factor);
Limb moss_row_subtract_multiple(Limb *row, Natural value, Limb factor);

// Writes `value.size` limbs, which may start at the value, and returns the remainder. The quotient
// may be NULL.
Limb moss_row_divide(Limb *quotient, Natural value, Limb divisor);

// These shift by less than a limb, and write `value.size` limbs, which may start at the value. The
// first returns the bits that leave at the top.
Limb moss_row_shift_left(Limb *row, Natural value, int count);
void moss_row_shift_right(Limb *row, Natural value, int count);

#endif
