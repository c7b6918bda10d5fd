use io;

pub main = fn() unit & io {
    pair = fn[T](x T) (T, T) { (x, x) };
    io::putfl("{} {}", pair("a"), pair(1 u8)); // out: ("a", "a") (1, 1)
};
