use io;

late = !str;
result = union[T, E] T | E;

map = fn[T, U, E](r result[T, E], f fn(T) U) result[U, E] { match r { v T => f(v), e E => e } };
or_else = fn[T, E](r T | E, fallback T) T { match r { v T => v, E => fallback } };
attempt = fn[T, E](f fn() T | E) T | unit { match f() { v T => v, E => _ } };

pub main = fn() unit & io {
    good u8 | late = 4;
    bad u8 | late = "bus" late;
    word u8 | str = "four";
    twice = fn(n u8) i64 { n * 2 };
    io::putfl("{} {} {}", map(good, twice), map(bad, twice), map(word, twice)); // out: 8 late("bus") four
    io::putfl("{} {} {}", or_else(good, 9), or_else(bad, 9), or_else(word, "")); // out: 4 9 four
    io::putfl("{}", attempt(fn() u8 | late { bad })); // out: _
};
