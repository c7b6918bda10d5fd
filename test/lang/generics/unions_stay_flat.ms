use io;

maybe = union[T] T | unit;

first = fn[T](l []T) maybe[T] { if l { l[0] } };

pub main = fn() unit & io {
    holes []maybe[i64] = [_, 1];
    flat i64 | unit = first(holes);
    io::putfl("{} {} {}", flat, first(holes[1..]), first(holes[2..])); // out: _ 1 _
};
