use io;

tree = rec { children []tree };

pub main = fn() unit & io {
    deep = for t = tree {}; _ .. 0..<300_000 { tree { children = [t] } };
    io::putfl("{}", len(deep.children)); // out: 1
};
