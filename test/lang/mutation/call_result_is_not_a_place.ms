upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit {
    &upto(2)[0] = 1; // error: not-changeable: `upto(2)` cannot be changed: it is not a variable, or a field or item of one
};
