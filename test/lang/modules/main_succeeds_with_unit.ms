use io;

late = !str;

pub main = fn() unit | late & io {
    io::putl("fine"); // out: fine
};
