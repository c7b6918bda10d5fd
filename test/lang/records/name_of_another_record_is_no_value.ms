point = rec { x i64 };

pub main = fn() unit {
    p = point; // error: point
};
