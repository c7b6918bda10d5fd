use io;
use paint;

shade = "caller's";

pub main = fn() unit & io {
    io::putfl("{} {} {}", paint::coat(), paint::tin {}.shade, shade); // out: grey grey caller's
};
