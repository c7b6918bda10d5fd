use io;
use list;

say = fn(word str) unit & io { io::putl(word); };

pub main = fn() unit {
    list::each(["a"], say); // error: io
};
