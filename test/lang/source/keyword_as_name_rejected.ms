pub main = fn() unit {
    defer_it = fn(match i64) unit { }; // error: syntax: `match` is a reserved word
};
