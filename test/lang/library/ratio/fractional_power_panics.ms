use ratio;

pub main = fn() unit {
    ratio::pow(4, 1:2);
};
// stderr: `ratio::pow` needs a whole power
// exit: 101
