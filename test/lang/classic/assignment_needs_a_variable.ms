limit := 3;

pub main := fn() => nil {
    missing = 1; // error: missing
    limit = 4; // error: limit
};
