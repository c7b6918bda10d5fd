// only: linux
use fs;
use io;
use os;

pub main = fn() unit & io & fs & os {
    io::putfl("{}", fs::read("\u{feff}né.txt\r")); // out: \u{feff}né.txt\r: no such file or directory
    io::putfl("{}", os::run(["gi\u{200b}t"])); // out: gi\u{200b}t: no such file or directory
};
