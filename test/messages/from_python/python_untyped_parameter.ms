use io;

twice = fn(x) { x * 2 };

pub main = fn() void & io {
    twice(4);
};
