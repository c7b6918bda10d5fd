// A comment ends with its line.
pub facts = fn() (str, i64) {
    n = match 1 u8 {
        0 => 1 i64
        _ => 2
    };
    ("né", n)
};
