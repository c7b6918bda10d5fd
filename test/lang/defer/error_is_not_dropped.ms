use io;

late = !unit;

fail = fn() unit | late { late };

pub main = fn() unit & io {
    defer fail();
    io::putl("body"); // out: body
};
// exit: 101
// stderr: error_is_not_dropped.ms:8:
// stderr: late
