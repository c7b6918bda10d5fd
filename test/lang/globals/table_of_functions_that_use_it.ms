// Holding a function does not need the values that its body reads.
use io;

handlers []fn(i64) i64 = [stop, relay];

stop = fn(n i64) i64 { n };
relay = fn(n i64) i64 { handlers[0](n + 1) };

pub main = fn() unit & io {
    io::putfl("{}", handlers[1](4)); // out: 5
};
