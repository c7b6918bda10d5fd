use io;

pub main = fn() unit & io {
    either []u8 | str = "text";
    each [](u8 | str) = [1, "two"];
    io::putfl("{} {}", either, each); // out: text [1, "two"]
};
