use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io {
    assert(true);
    assert("text", "unused");
    assert(upto(1));
    io::putl("passed"); // out: passed
};
