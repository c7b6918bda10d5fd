use io;

pub main = fn() void & io {
    x f32 = 1.0f;
};
