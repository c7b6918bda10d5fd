use io;

pub main = fn() unit & io {
    pairs = [("a", "b")];
    for key, value in pairs { io::putfl("{} {}", key, value); }
};
