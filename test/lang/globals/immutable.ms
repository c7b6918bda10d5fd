limit = 3 i64;
sizes = [1, 2] i64;

bump = fn(n &i64) unit { &n += 1; };

pub main = fn() unit {
    &limit = 4; // error: limit
    &sizes[0] = 4; // error: sizes
    bump(&limit); // error: limit
};
