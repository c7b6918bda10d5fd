use io;

add = fn[T](a T, b T) T { a + b };
none = fn[T]() []T { []T };

pub main = fn() unit & io {
    halves = add[f32];
    io::putfl("{} {} {} {}",
        add[u8](200, 100), none[(u8, []str)](), none[i64 | str](), halves(1:2, 1:4));
    // out: 44 [] [] 0.75
};
