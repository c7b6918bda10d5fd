limit = 3 i64;
sizes = [1, 2] i64;

bump = fn(n &i64) unit { &n += 1; };

pub main = fn() unit {
    &limit = 4; // error: not-changeable: `limit` cannot be changed: globals are immutable
    &sizes[0] = 4; // error: not-changeable: `sizes` cannot be changed: globals are immutable
    bump(&limit); // error: not-changeable: `limit` cannot be changed: globals are immutable
};
