use dict;
use io;

pub main = fn() unit & io {
    a = dict::from_pairs([("x", 1 u8), ("y", 2)]);
    b = dict::from_pairs([("gone", 0 u8), ("y", 2), ("x", 1)]);
    io::putfl("{} {}", a == b, b == a); // out: 0 0
    dict::remove(&b, "gone");
    io::putfl("{} {} {}", a == b, [a] == [b], hash(a) == hash(b)); // out: 1 1 1

    crossed = dict::from_pairs([("x", 2 u8), ("y", 1)]);
    io::putfl("{} {}", a == crossed, hash(a) == hash(crossed)); // out: 0 0
    io::putfl("{}", dict::tally([a, crossed, b])); // out: {{"x": 1, "y": 2}: 2, {"x": 2, "y": 1}: 1}
};
