// only: linux
use fs;
use io;
use os;

pub main = fn() unit & fs & io & os {
    fs::write("plain", "text");
    io::putfl("{}", os::run(["./missing"])); // out: ./missing: no such file or directory
    io::putfl("{}", os::capture(["moss-missing"])); // out: moss-missing: no such file or directory
    io::putfl("{}", os::run(["./plain"])); // out: ./plain: permission denied
    io::putfl("{}", os::run([])); // out: an empty command: invalid argument
    io::putfl("{}", os::run(["./plain", "a\0b"])); // out: ./plain: invalid argument
};
