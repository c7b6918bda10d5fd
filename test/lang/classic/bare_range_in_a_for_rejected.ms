pub main := fn() => nil {
    for i := 0..5 { nil; }; // error: syntax: write `..<` to leave the end out
};
