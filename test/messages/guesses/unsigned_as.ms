pub f = fn(n i64) u8 {
    -n as u8
};
