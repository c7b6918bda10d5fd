io := use lime.io;

pub main := fn() io::cli => nil {
    for a = 0..<9; b = 0..=a {
        if b == 1 { next; };
        if a == 3 { break; };
        io::putf("{}{} ", a, b)!;
    };
    io::putl("end")!; // out: 00 10 20 22 end
};
