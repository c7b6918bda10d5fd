pub digit = fn(c u8) u8 {
    match c {
        '9'..='0' => 1,
        _ => 0,
    }
};
