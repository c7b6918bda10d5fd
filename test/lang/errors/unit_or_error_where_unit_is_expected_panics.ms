late = !unit;

fail = fn() unit | late { late };
quiet = fn() unit { fail() };

pub main = fn() unit {
    quiet();
};
// exit: 101
// stderr: unit_or_error_where_unit_is_expected_panics.ms:4:
// stderr: late
