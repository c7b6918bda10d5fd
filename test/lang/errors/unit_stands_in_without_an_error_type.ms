use io;

first = fn(l []i64) i64 | unit { if l { l[0] } };
doubled = fn(l []i64) i64 | unit { first(l)? * 2 };

pub main = fn() unit & io {
    io::putfl("{} {} {}", doubled([4]), doubled([]), first([5])!); // out: 8 _ 5
    io::putfl("{}", first([])!);
};
// exit: 101
// stderr: unit_stands_in_without_an_error_type.ms:8:
