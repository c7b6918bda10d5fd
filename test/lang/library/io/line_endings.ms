// only: host
use fs;
use io;
use os;

pub main = fn() unit & fs & io & os {
    if os::args() { ret io::putfl("{}", for _ .. 0..<5 { io::line() }); }
    fs::write("input", "lf\ncrlf\r\n\r\nunended");
    os::run(["sh", "-c", "\"$0\" child < input", os::program_name()])!;
    // out: ["lf", "crlf", "", "unended", _]
};
