use io;

chain = fn(n i64, above &i64) i64 {
    mine = above + 1;
    &above = -above;
    if n == 0 { above * 100 + mine } else { chain(n - 1, &mine) }
};

pub main = fn() unit & io {
    top = 1 i64;
    io::putfl("{} {}", chain(3, &top), top); // out: -395 -1
};
