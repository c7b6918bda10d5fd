use io;
use parts::gear;

pub main = fn() unit & io {
    io::putfl("{}", gear::turn(0));
};
// exit: 101
// stderr: parts/gear.ms:2:
