use io;

pub main = fn() void & io {
    name = "Ada";
    io::putfl("hello {name}");
};
