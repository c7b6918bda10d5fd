use io;

reverse = fn(l &[]i64) unit { &l = for i .. 1..=len(l) { l[len(l) - i] }; };

pub main = fn() unit & io {
    three [3]i64 = [1, 2, 3];
    reverse(&three);
    io::putfl("{}", three); // out: [3, 2, 1]
};
