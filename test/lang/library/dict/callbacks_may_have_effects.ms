use dict;
use io;

pub main = fn() unit & io {
    ages = dict::from_pairs([("bo", 2 u8), ("gone", 0), ("di", 4), ("cy", 5)]);
    dict::remove(&ages, "gone");
    dict::each(ages, fn(name str, age u8) unit & io { io::putf("{}={} ", name, age); });
    dict::update(&ages, "di", 0, fn(age &u8) unit & io { io::putfl("{}", age); });
    // out: bo=2 di=4 cy=5 4
};
