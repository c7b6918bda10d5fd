use io;

pub main = fn() unit & io {
    top = 9223372036854775807 rat;
    low = -top - 1;
    io::putfl("{} {} {}", top + 1, low - 1, low / -1);
    // out: 9223372036854775808 -9223372036854775809 9223372036854775808
    back = top * top / top;
    io::putfl("{} {} {}", back == top, hash(back) == hash(top), 1 / top / 2 * 2 == 1 / top);
    // out: 1 1 1
};
