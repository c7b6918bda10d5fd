// only: linux
// A sysctl has a size of zero, and gives only as much of its numbers as fits the first read.
use fs;
use io;
use text;

pub main = fn() void & io & fs {
    limits = fs::read("/proc/sys/kernel/sem")!;
    io::putfl("{} {}", len(text::words(limits)), text::ends_with(limits, "\n")); // out: 4 1
};
