pub main := fn() => nil {
    while true { }; // error: `for
};
