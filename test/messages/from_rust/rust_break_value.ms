use io;

pub main = fn() void & io {
    x = while true { break 1; };
};
