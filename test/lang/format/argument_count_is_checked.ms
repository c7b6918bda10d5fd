use io;

pub main = fn() unit & io {
    io::putfl("{} {}", 1); // error: 2
    io::putfl("%d", 1, 2, 3); // error: 3
    io::putfl("plain", 1); // error: argument
};
