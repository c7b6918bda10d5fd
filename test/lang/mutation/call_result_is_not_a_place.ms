upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit {
    &upto(2)[0] = 1; // error: variable
};
