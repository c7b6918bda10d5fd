use io;
use rt;

descriptor = fn() u32 { rt::stderr };

pub main = fn() unit & io {
    io::putfl("{}", descriptor()); // out: 2
};
