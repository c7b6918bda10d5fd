use io;

pub main = fn() unit & io {
    t = (1 i64, "b");
    io::putfl("{} {} {} {} {} {}",
        t == (1, "b"), t != (1, "c"), t < (1, "c"), t < (0, "z"), t >= (1, "b"), t > (-1, "z"));
    // out: 1 1 1 0 1 1
};
