use io;

len = fn(s str) str { s + "?" };

pub main = fn() unit & io {
    hash = 3 i64;
    true = "yes";
    assert = fn(n i64) i64 { n + 1 };
    panic = assert(hash);
    io::putfl("{} {} {}", len("a"), true, panic); // out: a? yes 4
};
