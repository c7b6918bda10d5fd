use io;
use os;

run = fn(f fn() unit & os & io) unit & io & os { f(); };

pub main = fn() unit & io & os {
    run(fn() unit & io & os { io::putfl("{}", os::args()); }); // out: []
};
