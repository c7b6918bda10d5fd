// Moss and C each have a buffer, and their output still comes in order, up to a panic.
// out: 1 2 3 4
// out: 5
// out: 6
// stderr: panic: stop
// exit: 101
use io;
use rt;

printf = extern fn(format str, ...) i32 & rt;
puts = extern fn(text str) i32 & rt;

pub main = fn() void & io & rt {
    io::put("1 ");
    printf("2 ");
    printf("%d ", 3 i32);
    io::putl("4");
    puts("5");
    printf("6\n");
    panic("stop");
};
