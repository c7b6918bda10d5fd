use io;

pub main = fn() unit & io {
    while row = io::line(); row != _ {
        io::putl(row);
    }
};
