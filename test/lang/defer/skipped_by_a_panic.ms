use io;

pub main = fn() unit & io {
    defer io::putl("deferred");
    io::putl("before"); // out: before
    assert(len("") > 0, "broken");
};
// exit: 101
// stderr: skipped_by_a_panic.ms:6:
// stderr: broken
