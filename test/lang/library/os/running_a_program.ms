// only: host
use io;
use os;

child = fn() void & io & os {
    io::putfl("{} {}", os::args(), [os::env("SHADE"), os::env("SHAD")]);
    os::exit(3);
};

pub main = fn() unit & io & os {
    if os::args() { child(); }
    self = os::program_name();

    io::put("first ");
    ending = os::run([self, "$HOME; *", ""]); // out: first ["$HOME; *", ""] [_, _]
    io::putfl("{}", ending); // out: 3

    { status, output } = os::capture(["env", "SHADE=a=b", self, "x"])!;
    io::putf("{} {}", status, output); // out: 3 ["x"] ["a=b", _]
    io::put(os::capture(["env", "SHADE=", self, "x"])!.output); // out: ["x"] ["", _]

    io::putfl("{}", os::run(["sh", "-c", "kill -9 $$"])); // out: 137
};
