pub main = fn() unit {
    first = fn() i64 { second() }; // error: unknown-name: unknown name `second`
    second = fn() i64 { 1 };
};
