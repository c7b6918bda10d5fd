pub main := fn() => nil {
    in := 1; // error: syntax: `in` is a reserved word, so it cannot name a variable
};
