use io;

double = fn(n &i64) unit { &n *= 2; };
twice = fn(f fn(&i64) unit, n &i64) unit { f(&n); f(&n); };

pub main = fn() unit & io {
    n = 3 i64;
    twice(double, &n);
    io::putfl("{}", n); // out: 12
};
