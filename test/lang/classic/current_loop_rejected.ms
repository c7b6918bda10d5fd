pub main := fn() => nil {
    for n .. [1, 2] { nil; }; // error: other-syntax: `for x .. source` belongs to the current syntax, but this file is in the classic one
};
