use io;
use os;
use rt;

setenv = extern fn(name str, value str, replaces i32) i32 & rt;
unsetenv = extern fn(name str) i32 & rt;
clearenv = extern fn() i32 & rt;

pub main = fn() void & io & os & rt {
    setenv("SHADE", "deep", 1);
    io::putfl("{}", os::env("SHADE")); // out: deep
    os::run(["sh", "-c", "echo $SHADE"])!; // out: deep
    unsetenv("SHADE");
    io::putfl("{}", os::env("SHADE")); // out: _
    setenv("PATH", "/nowhere", 1);
    io::putfl("{}", os::run(["sh"])); // out: sh: no such file or directory
    clearenv();
    io::putfl("{} [{}]", os::env("PATH"), os::capture(["env"])!.output); // out: _ []
};
