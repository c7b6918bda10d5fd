pub main = fn() unit {
    nothing = []; // error: type
};
