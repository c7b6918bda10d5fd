// Turns limbs into decimal digits, by way of groups of as many digits as a limb can hold. A long
// number is divided by a power of ten of about half its length, and each part is done apart.
#include "runtime/rat/natural.h"
#include "runtime/rat/portable/rows.h"
#include "runtime/shared/shared.h"

// Below this many limbs, taking off one group at a time wins.
enum { SPLIT_THRESHOLD = 24 };

enum { DIGITS_PER_GROUP = 19, LEVEL_LIMIT = 32 };
static const Limb group_base = 10000000000000000000U;

// `powers[level]` is worth 2^level groups, and the value is below its square. Writes the groups,
// lowest first, as far as the last that is not zero.
static void write_groups(Limb *groups, Natural value, const Natural *powers, size_t level) {
    if (value.size < SPLIT_THRESHOLD) {
        Limb rest[SPLIT_THRESHOLD];
        for (; value.size > 0; value = natural_of(rest, value.size)) {
            *groups++ = moss_row_divide(rest, value, group_base);
        }
        return;
    }
    Scratch scratch;
    scratch_begin(&scratch);
    Division parts = moss_natural_divide(&scratch, value, powers[level]);
    write_groups(groups, parts.remainder, powers, level - 1);
    if (parts.quotient.size > 0) {
        write_groups(groups + ((size_t)1 << level), parts.quotient, powers, level - 1);
    }
    moss_scratch_end(&scratch);
}

size_t moss_limbs_decimal(char *digits, Natural value) {
    Scratch scratch;
    scratch_begin(&scratch);
    Natural powers[LEVEL_LIMIT] = {{&group_base, 1}};
    size_t level = 0;
    for (; value.size >= SPLIT_THRESHOLD && 2 * (powers[level].size - 1) < value.size; level++) {
        powers[level + 1] = moss_natural_multiply(&scratch, powers[level], powers[level]);
    }
    // A group holds more than 63 bits.
    size_t room = value.size + (value.size / (WORD_BITS - 1)) + 1;
    Limb *groups = scratch_limbs(&scratch, room);
    __builtin_memset(groups, 0, room * sizeof(Limb));
    write_groups(groups, value, powers, level);

    size_t length = 0;
    for (size_t i = natural_of(groups, room).size; i-- > 0;) {
        int32_t least_digits = length == 0 ? 1 : DIGITS_PER_GROUP;
        length += moss_integer_text(digits + length, groups[i], false, 10, least_digits);
    }
    moss_scratch_end(&scratch);
    return length;
}
