use io;
use list;

say = fn(word str) unit & io { io::putl(word); };

pub main = fn() unit {
    list::each(["a"], say); // error: missing-tag: `list::each` has effects, so `main` needs the tag `& io` to call it
};
