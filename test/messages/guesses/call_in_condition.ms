use io;

pub main = fn() unit & io {
    row = "";
    while row = io::get(80) { io::putl(row); }
};
