stop = fn() void {};

pub go = fn() i64 {
    stop();
    1
};
