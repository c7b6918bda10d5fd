use other;

point = rec { x i64 };

pub main = fn() unit {
    other::plot(point { x = 1 }); // error: type-mismatch: expected `other::point`
};
