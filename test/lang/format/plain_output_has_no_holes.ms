use io;

pub main = fn() unit & io {
    io::putl("{} %d %% {{"); // out: {} %d %% {{
};
