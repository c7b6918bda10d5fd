use io;

greeter = fn(name str) fn() unit & io { fn() unit & io { io::putl(name); } };
prepared = greeter("early");

pub main = fn() unit & io {
    prepared(); // out: early
};
