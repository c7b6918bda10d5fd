use ratio;

pub main = fn() unit {
    ratio::isqrt(-1:2);
};
// stderr: needs a number that is not negative
// exit: 101
