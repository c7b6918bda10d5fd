use io;

pub main = fn() unit & io {
    count = 1 i64;
    if count {
        count = count + 1; // warning: &count
    }
    io::putfl("{}", count); // out: 1
};
