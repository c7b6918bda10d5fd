pub main = fn() unit {
    first = fn() i64 { second() }; // error: second
    second = fn() i64 { 1 };
};
