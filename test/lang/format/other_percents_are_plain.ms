use io;

pub main = fn() unit & io {
    io::putfl("100%% %z 5%, %d%", 1); // out: 100% %z 5%, 1%
};
