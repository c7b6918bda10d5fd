use io;

pub main = fn() void & io {
    assert 1 == 1;
};
