// The closure is the only holder, and still may not give its capture away.
use io;

stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

make = fn() fn() str { text = stars(2); fn() str { text + "!" } };

pub main = fn() unit & io {
    shout = make();
    io::putfl("{} {} {}", shout(), shout(), shout()); // out: **! **! **!
};
