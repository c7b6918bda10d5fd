// What Moss has written is not lost when C ends the program.
// exit: 7
use io;
use rt;

exit = extern fn(status i32) void & rt;

pub main = fn() void & io & rt {
    io::putl("kept"); // out: kept
    exit(7);
};
