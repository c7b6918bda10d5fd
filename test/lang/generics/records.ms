use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

slot = rec[T] { value T, spare []T };

fill = fn[T](s &slot[T], value T) unit { &s.spare += [s.value]; &s.value = value; };

pub main = fn() unit & io {
    s = slot[str] {};
    fill(&s, stars(2));
    nested = slot[slot[u8]] {};
    &nested.value.value -= 1;
    io::putfl("{} {} {}", s.value, s.spare, nested.value.value); // out: ** [""] 255
};
