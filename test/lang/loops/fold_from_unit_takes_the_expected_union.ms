use io;

last_even = fn(l []i64) i64 | unit { for found = _; n .. l { if n % 2 == 0 { n } } };

pub main = fn() unit & io {
    io::putfl("{} {}", last_even([2, 4, 5]), last_even([1])); // out: 4 _
};
