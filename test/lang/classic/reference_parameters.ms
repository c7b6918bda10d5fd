io := use lime.io;

push := fn(l: &[]u32, n: u32) nil { l += [n]; };

pub main := fn() io::cli => nil {
    items: []u32;
    push(&items, 4);
    push(&items, 5);
    io::putfl("{}", items); // out: [4, 5]
};
