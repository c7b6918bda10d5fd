pub hen i64 = egg + 1;
pub egg i64 = hen + 1;
