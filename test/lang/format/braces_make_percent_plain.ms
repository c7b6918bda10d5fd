use io;

pub main = fn() unit & io {
    io::putfl("{{{}}} %d 50%% {{}}", 1); // out: {1} %d 50%% {}
};
