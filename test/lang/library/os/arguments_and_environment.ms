// args: one "two words" ""
use fs;
use io;
use os;

pub main = fn() unit & fs & io & os {
    io::putfl("{}", os::args()); // out: ["one", "two words", ""]
    io::putfl("{}", fs::kind_of(os::program_name())); // out: file
    io::putfl("{} {}", os::env("MOSS_NOT_SET"), os::env("")); // out: _ _
    io::putfl("{}", os::random_seed() == os::random_seed()); // out: 0
};
