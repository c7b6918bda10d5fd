pub turn = fn(teeth i64) i64 {
    360 / teeth
};
