io := use lime.io;

pub main := fn() io::cli => nil {
    for i := 1..=2 { io::putf("{} ", i)!; };
    for i = 5..<7 { io::putf("{} ", i)!; };
    for word in ["a", "b"] { io::putf("{} ", word)!; };
    io::putl("end")!; // out: 1 2 5 6 a b end
};
