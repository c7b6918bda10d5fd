pub main := fn() => nil {
    for i := 0..5 { nil; }; // error: ..<
};
