use io;

pub main = fn() unit & io {
    x = 3 u8;
    &x &= !1;
    io::putfl("{}", x);
};
