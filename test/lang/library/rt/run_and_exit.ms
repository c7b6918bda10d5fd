// only: linux
use rt;

pub main = fn() void & rt {
    status = 0 i32;
    rt::puts(rt::stdout, rt::run(["sh", "-c", "echo caught; exit 3"], true, &status)); // out: caught
    rt::exit(status + 1); // exit: 4
};
