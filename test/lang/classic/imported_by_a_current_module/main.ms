use io;
use older;

pub main = fn() unit & io & older {
    low, high = older::bounds(5);
    io::putfl("{} {} {} {} {}", low, high, older::third, older::check(0), 1 + 2 * 3);
    // out: 8 12 1/3 empty 7
    older::greet(); // out: hello
};
