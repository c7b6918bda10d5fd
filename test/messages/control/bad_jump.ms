pub stop = fn(n i64) unit {
    if n > 9 { break; }
};
