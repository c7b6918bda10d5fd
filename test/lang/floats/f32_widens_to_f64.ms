use io;

pub main = fn() unit & io {
    tenth = 1:10 f32;
    wide f64 = tenth;
    io::putfl("{} {} {} {}", tenth, wide, tenth + 0 f64, tenth == 1:10 f64);
    // out: 0.1 0.10000000149011612 0.10000000149011612 0
};
