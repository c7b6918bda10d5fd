use middle;

pub main = fn() unit {
    _ = bottom::depth + middle::depth; // error: unknown-module: no module is imported as `bottom`
};
