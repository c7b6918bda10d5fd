pub main := fn() => nil {
    in := 1; // error: `in`
};
