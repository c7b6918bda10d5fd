pub main = fn() unit {
    &missing = 1; // error: unknown-name: unknown name `missing`
    early = late + 1; // error: unknown-name: unknown name `late`
    late = 1 i64;
};
