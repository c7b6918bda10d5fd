finish = fn() void {};

work = fn() unit {
    finish();
    work(); // error: unreachable: `finish` is `void`
};

pub main = fn() unit {};
