pub main = fn() unit {
    for i .. 0..5 { } // error: syntax: write `..<` to leave the end out, or `..=` to include it
};
