io := use lime.io;

first := fn(l: []i64) i64 | nil { if l { ret l[0]; }; ret nil; };
twice := fn(l: []i64) i64 | nil { ret first(l)? * 2; };

pub main := fn() io::cli => nil {
    io::putfl("{} {}", twice([4])!, twice([]) is nil); // out: 8 1
    io::putfl("{}", twice([])!);
};
// exit: 101
// stderr: bang_on_nil_panics.ms:8:
