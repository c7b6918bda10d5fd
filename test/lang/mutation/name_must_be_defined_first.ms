pub main = fn() unit {
    &missing = 1; // error: missing
    early = late + 1; // error: late
    late = 1 i64;
};
