pub main := fn() => nil {
    while true { }; // error: other-syntax: write `for`
};
