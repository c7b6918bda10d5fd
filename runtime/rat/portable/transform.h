// Multiplies very long runs of limbs in time n log n.
#ifndef MOSS_RUNTIME_RAT_PORTABLE_TRANSFORM_H
#define MOSS_RUNTIME_RAT_PORTABLE_TRANSFORM_H

#include "runtime/rat/scratch.h"

// Writes `left.size + right.size` limbs.
void moss_transform_multiply(Scratch *scratch, Limb *product, Natural left, Natural right);

#endif
