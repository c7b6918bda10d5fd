limit := 3;

pub main := fn() => nil {
    missing = 1; // error: unknown-name: unknown name `missing`
    limit = 4; // error: not-changeable: `limit` cannot be changed: globals are immutable
};
