use ratio;

pub main = fn() unit {
    ratio::pow(0, -1);
};
// stderr: cannot raise 0 to a negative power
// exit: 101
