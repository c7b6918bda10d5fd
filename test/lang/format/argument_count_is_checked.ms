use io;

pub main = fn() unit & io {
    io::putfl("{} {}", 1); // error: format-count: this format has 2 holes, but got 1 argument
    io::putfl("%d", 1, 2, 3); // error: format-count: this format has 1 hole, but got 3 arguments
    io::putfl("plain", 1); // error: format-count: this format has 0 holes, but got 1 argument
};
