// The call overwrites the only variable that holds the closure.
use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

machine = rec { step fn(&machine) str };

idle = fn(m &machine) str { "idle" };
start = fn(text str) machine {
    machine { step = fn(m &machine) str { &m.step = idle; stars(3) + text } }
};

pub main = fn() unit & io {
    m = start(stars(2) + "!");
    io::putfl("{} {}", m.step(&m), m.step(&m)); // out: *****! idle
};
