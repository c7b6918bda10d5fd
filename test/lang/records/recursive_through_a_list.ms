use io;

folder = rec { name str, children []folder };

count = fn(f folder) i64 { for n = 1; child .. f.children { n + count(child) } };

pub main = fn() unit & io {
    root = folder { name = "r" };
    &root.children += [root];
    &root.children += [root];
    &root.children[1].children[0].name = "deep";
    io::putfl("{} {} {}", count(root), root.children[0].name, root.children[1].children[0].name);
    // out: 4 r deep
};
