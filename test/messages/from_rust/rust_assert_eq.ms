use io;

pub main = fn() void & io {
    assert_eq!(1, 1);
};
