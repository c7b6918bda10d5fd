pub main = fn() unit {
    if true ret; // error: {
};
