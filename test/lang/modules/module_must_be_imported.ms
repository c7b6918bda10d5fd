pub main = fn() unit {
    _ = os::args; // error: os
};
