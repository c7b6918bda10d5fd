use io;

pub main = fn() unit & io {
    io::putl("shown"); // out: shown
    io::eputfl("code {:03}", 7);
};
// stderr: code 007
