start = 0 i64;

pub main = fn() unit {
    count := 1; // error: other-syntax: `:=` belongs to the classic syntax
};
