use io;

ping = fn(n i64, a &i64, b &i64) unit { if n { &a += 1; pong(&b, &a, n - 1); } };
pong = fn(a &i64, b &i64, n i64) unit { if n { &a += 10; ping(n - 1, &b, &a); } };

pub main = fn() unit & io {
    left = 0 i64;
    right = 0 i64;
    ping(3_000_001, &left, &right);
    io::putfl("{} {}", left, right); // out: 1500001 15000000
};
