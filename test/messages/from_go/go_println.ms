use io;

pub main = fn() void & io {
    fmt.Println("hello");
};
