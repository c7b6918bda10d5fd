io := use lime.io;

pub main := fn() io::cli => nil {
    whole := 8 / 2;
    part := 7 / 2;
    typed: i64 = 7 / 2;
    integers := [1, 2];
    ratios := [1, 1/2];
    io::putfl("{} {} {} {} {} {}", whole / 3, part, typed, integers[0] / 2, ratios[0] / 2, -1/8);
    // out: 1 7/2 3 0 1/2 -1/8
};
