io := use lime.io;

first_even := fn(l: []i64) io::cli => i64 {
    found := {
        defer io::put("left ")!;
        for n in l {
            if n % 2 == 0 { eval n; };
        };
        eval { eval -1; } * 2;
    };
    ret found * 10;
};

pub main := fn() io::cli => nil {
    io::putfl("{} {}", first_even([1, 4, 6]), first_even([1])); // out: left left 40 -20
};
