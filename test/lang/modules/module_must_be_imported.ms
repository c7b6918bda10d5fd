pub main = fn() unit {
    _ = os::args; // error: unknown-module: no module is imported as `os`
};
