use io;

late = !unit;

fail = fn() unit | late { late };

pub main = fn() unit & io {
    outcome = fail(); // warning: unread-error: `outcome` may hold an error, but is never read
    io::putl("still here"); // out: still here
};
