io := use lime.io;

exactly_three := fn(l: [3]u8) u8 { ret l[2]; };

pub main := fn() io::cli => nil {
    l: [*]u8 = [4, 5, 6];
    io::putfl("{} {}", exactly_three(l), len(l)); // out: 6 3
};
