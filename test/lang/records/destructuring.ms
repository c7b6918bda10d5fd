use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };
stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

boat = rec { name str, masts u8, crew []i64 };

pub main = fn() unit & io {
    { crew, name } = boat { name = stars(2), crew = upto(2) };
    io::putfl("{} {}", name, crew); // out: ** [0, 1]
};
