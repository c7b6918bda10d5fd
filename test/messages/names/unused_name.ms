pub area = fn(side i64) i64 {
    half = side / 2;
    side * side
};
