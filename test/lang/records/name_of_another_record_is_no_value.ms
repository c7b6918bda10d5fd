point = rec { x i64 };

pub main = fn() unit {
    p = point; // error: type-as-value: `point` is a type, not a value
};
