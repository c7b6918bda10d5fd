// As much arithmetic on big unsigned integers as rounding a numeral needs. `rat` could do it, but
// would make every program that reads a float link with libgmp.
//
// A number is a list of 64-bit limbs, the lowest first, with no zero on top.

use rt;

/// Gives the limbs of a small number.
pub of = fn(value u64) []u64 {
    if value == 0 { [] } else { [value] }
};

/// Multiplies by `factor`, which is not zero, and then adds `carry`.
pub multiply_add = fn(limbs &[]u64, factor u64, carry u64) unit {
    for at .. 0..<len(limbs) {
        low = rt::wrapping_add(rt::wrapping_multiply(limbs[at], factor), carry);
        &carry = rt::multiply_high(limbs[at], factor) + (low < carry);
        &limbs[at] = low;
    }
    if carry != 0 {
        &limbs += [carry];
    }
};

/// Multiplies by `base` to the power of `exponent`.
pub multiply_by_power = fn(limbs &[]u64, base u64, exponent i64) unit {
    factor = 1 u64;
    for _ .. 0..<exponent {
        if rt::multiply_high(factor, base) != 0 {
            multiply_add(&limbs, factor, 0);
            &factor = 1;
        }
        &factor *= base;
    }
    multiply_add(&limbs, factor, 0);
};

/// Says whether `left` is the smaller number.
pub is_less = fn(left []u64, right []u64) u8 {
    if len(left) != len(right) {
        ret len(left) < len(right);
    }
    while at = len(left) - 1; at >= 0 {
        if left[at] != right[at] {
            ret left[at] < right[at];
        }
        &at -= 1;
    }
    false
};
