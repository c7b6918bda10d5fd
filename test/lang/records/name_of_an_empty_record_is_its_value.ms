use io;

vacant = rec {};

pub main = fn() unit & io {
    v = vacant;
    seat vacant | str = vacant;
    io::putfl("{} {} {}", v == vacant {}, seat is vacant, len([vacant, vacant])); // out: 1 1 2
};
