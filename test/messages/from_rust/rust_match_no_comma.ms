use io;

pub main = fn() void & io {
    n = 1 i64;
    io::putl(match n { 0 => "a" 1 => "b" });
};
