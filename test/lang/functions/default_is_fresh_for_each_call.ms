use io;

extend = fn(l []i64 = [1]) []i64 { &l += [2]; l };

pub main = fn() unit & io {
    io::putfl("{} {}", extend(), extend()); // out: [1, 2] [1, 2]
};
