pub main = fn() unit {
    clear = fn(l []i64) unit { l[0] = 0; };
    clear([1]);
};
