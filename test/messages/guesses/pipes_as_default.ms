use io;

pub main = fn() unit & io {
    title = io::get(80) || "untitled";
    io::putl(title);
};
