io := use lime.io;

span := fn(label: str, from, to: i64 = 1, 10) (str, i64) { ret (label, to - from); };

pub main := fn() io::cli => nil {
    io::putfl("{} {} {}", span("a"), span("b", 4), span("c", 4, 5));
    // out: ("a", 9) ("b", 6) ("c", 1)
};
