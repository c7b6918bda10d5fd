use io;

late = !unit;

find = fn() i64 | unit | late { _ };
relay = fn() str | late { if find()? is unit { "none" } else { "some" } };

pub main = fn() unit & io {
    io::putfl("{} {}", find()!, relay()); // out: _ none
};
