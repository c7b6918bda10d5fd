use io;

pub main = fn() unit & io {
    io::putfl("{ %d } {{ %s }}", 1, "a"); // out: { 1 } {{ a }}
};
