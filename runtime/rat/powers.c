// Modular powers and square roots. Each takes the magnitudes of its operands' numerators.
#include "runtime/rat/storage.h"

static Natural power_mod(Scratch *scratch, Natural base, Natural power, Natural modulus) {
    if (modulus.size == 0 || natural_is_one(modulus)) return (Natural){modulus.limbs, 0};
    if (power.size == 0) return natural_one;
    if (base.size == 0) return base;
    Limb *limbs = scratch_limbs(scratch, modulus.size);
    return (Natural){limbs, moss_limbs_power_mod(limbs, base, power, modulus)};
}

void moss_rt_rat_pow_mod(MossRat *result, const MossRat *base, const MossRat *power,
                         const MossRat *modulus) {
    Scratch scratch;
    scratch_begin(&scratch);
    Natural value = power_mod(&scratch, moss_ratio_view(&scratch, base).numerator,
                              moss_ratio_view(&scratch, power).numerator,
                              moss_ratio_view(&scratch, modulus).numerator);
    ratio_finish_whole(result, &scratch, value, false);
}

void moss_rt_rat_isqrt(MossRat *result, const MossRat *value) {
    Scratch scratch;
    scratch_begin(&scratch);
    Natural square = moss_ratio_view(&scratch, value).numerator;
    Limb *root = scratch_limbs(&scratch, square.size);
    size_t size = square.size == 0 ? 0 : moss_limbs_square_root(root, square);
    ratio_finish_whole(result, &scratch, (Natural){root, size}, false);
}
