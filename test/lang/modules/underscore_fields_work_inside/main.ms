use io;
use counter;

pub main = fn() unit & io {
    c = counter::new("laps");
    counter::tick(&c);
    &c.label += "!";
    io::putfl("{} {}", c.label, counter::read(c)); // out: laps! 11
};
