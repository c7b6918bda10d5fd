io := use lime.io;

kind := fn(v: u8 | str | nil) str {
    match v {
        nil => ret "nothing";
        u8 => ret "byte";
        str => ret "text";
    };
};

pub main := fn() io::cli => nil {
    io::putfl("{} {} {}", kind(nil), kind(1), kind("s")); // out: nothing byte text
};
