twice = fn[T](x T) T { x * x };

pub main = fn() unit {
    _ = twice(2 u8);
    _ = twice("text"); // error: bad-operand: in `twice[str]`: `*` does not work on `str`
};
