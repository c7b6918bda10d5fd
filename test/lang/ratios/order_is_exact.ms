use io;

pub main = fn() unit & io {
    big = 9223372036854775807 rat;
    io::putfl("{} {} {}", 1:3 rat < 1:2, -1:3 rat < -1:2, (big - 1) / big > (big - 2) / (big - 1));
    // out: 1 0 1
    io::putfl("{} {}", big + 1 > 9223372036854775807 i64, [1:2] rat < [2:3] rat); // out: 1 1
};
