by_reference = fn(n &i64) unit {};
by_value = fn(n i64) unit {};

pub main = fn() unit {
    count = 1 i64;
    by_reference(count); // error: &
    by_value(&count); // error: &
};
