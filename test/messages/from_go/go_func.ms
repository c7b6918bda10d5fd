use io;

func twice(x int) int {
    return x * 2
}

pub main = fn() void & io {
    io::putfl("{}", twice(4));
};
