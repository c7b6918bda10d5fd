use io;

int twice(int x) {
    return x * 2;
}

pub main = fn() void & io {
    io::putfl("{}", twice(4));
};
