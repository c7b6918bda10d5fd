use io;

pub main = fn() void & io {
    printf("%d\n", 1);
};
