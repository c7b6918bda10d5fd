finish = fn() void {};

work = fn() unit {
    finish();
    work(); // error: finish
};

pub main = fn() unit {};
