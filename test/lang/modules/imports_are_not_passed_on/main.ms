use middle;

pub main = fn() unit {
    _ = bottom::depth + middle::depth; // error: bottom
};
