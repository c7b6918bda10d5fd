use io;

late = !unit;
lost = !str;

find = fn(n i64) i64 | str | late | lost { if n { n } else { "zero" } };

pub main = fn() unit & io {
    rest i64 | str = find(0)!;
    io::putfl("{} {}", rest, find(2)!); // out: zero 2
};
