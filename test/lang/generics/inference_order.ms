// Typed arguments decide first, then the expected type, then constants.
use io;

add = fn[T](a T, b T) T { a + b };

pub main = fn() unit & io {
    byte = 200 u8;
    from_argument i64 = add(100, byte);
    from_result u8 = add(200, 100);
    io::putfl("{} {} {} {}", from_argument, from_result, add(200, 100), add(1:2, 1:3));
    // out: 44 44 300 5/6
};
