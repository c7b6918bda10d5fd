pub main = fn() unit {
    for i .. 0..5 { } // error: ..<
};
