use io;

pub main = fn() unit & io {
    io::put("no newline"); // out: no newline
    panic("stop");
};
// exit: 101
// stderr: unfinished_line_is_written.ms:5:
// stderr: stop
