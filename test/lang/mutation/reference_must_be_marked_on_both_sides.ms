by_reference = fn(n &i64) unit {};
by_value = fn(n i64) unit {};

pub main = fn() unit {
    count = 1 i64;
    by_reference(count); // error: missing-reference: the function changes this argument, so it must be passed with `&`
    by_value(&count); // error: needless-reference: the function does not change this argument, so it takes no `&`
};
