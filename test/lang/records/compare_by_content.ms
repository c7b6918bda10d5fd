use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };
stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

boat = rec { name str, crew []i64 };

pub main = fn() unit & io {
    a = boat { name = stars(1), crew = upto(2) };
    b = boat { name = "*", crew = [0, 1] };
    io::putfl("{} {} {}", a == b, hash(a) == hash(b), a == boat { name = "*" }); // out: 1 1 0
};
