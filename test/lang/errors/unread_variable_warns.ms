use io;

late = !unit;

fail = fn() unit | late { late };

pub main = fn() unit & io {
    outcome = fail(); // warning: outcome
    io::putl("still here"); // out: still here
};
