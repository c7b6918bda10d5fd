pub main = fn() unit {
    if true ret; // error: other-language: put it between `{` and `}`
};
