use io;

pub main = fn() unit & io {
    title = io::get(80);
    io::putl(title or "untitled");
};
