use io;

pub main = fn() unit & io {
    yes = 2 i64 > 1;
    io::putfl("{} {} {} {} {} {}", yes, yes + yes, yes + 255, true, false, true - 2);
    // out: 1 2 0 1 0 255
};
