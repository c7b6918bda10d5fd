use io;

void greet(void) {
}

pub main = fn() void & io {
    greet();
};
