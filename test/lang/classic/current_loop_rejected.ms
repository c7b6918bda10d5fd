pub main := fn() => nil {
    for n .. [1, 2] { nil; }; // error: classic
};
