bump = fn(n &i64) unit { &n += 1; };

pub main = fn() unit {
    count = 0 i64;
    items = [1] i64;
    a = fn() unit { &count += 1; }; // error: not-changeable: `count` cannot be changed
    b = fn() unit { &items[0] = 2; }; // error: not-changeable: `items` cannot be changed
    c = fn() unit { bump(&count); }; // error: not-changeable: `count` cannot be changed
};
