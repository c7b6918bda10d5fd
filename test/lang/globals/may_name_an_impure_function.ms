use io;

greet = fn() unit & io { io::putl("hello"); };
actions = [greet, greet];

pub main = fn() unit & io {
    actions[1](); // out: hello
};
