use dict;
use io;

pub main = fn() unit & io {
    ages = dict::table[str, u8] {};
    dict::remove(&ages, "ann");
    io::putfl("{} {} {}", dict::size(ages), dict::has(ages, "ann"), dict::get(ages, "ann")); // out: 0 0 _

    dict::set(&ages, "cy", 3);
    dict::set(&ages, "ann", 1);
    dict::set(&ages, "bo", 2);
    dict::set(&ages, "cy", 30);
    before = ages;
    io::putfl("{} {}", dict::get(ages, "cy"), dict::get(ages, "di")); // out: 30 _
    io::putfl("{} {}", dict::get_or(ages, "bo", 9), dict::get_or(ages, "di", 9)); // out: 2 9
    io::putfl("{} {}", dict::set_new(&ages, "bo", 7), dict::set_new(&ages, "di", 4)); // out: 0 1
    io::putfl("{} {}", dict::take(&ages, "ann"), dict::take(&ages, "ann")); // out: 1 _

    dict::remove(&ages, "cy");
    dict::set(&ages, "cy", 5);
    io::putfl("{} {}", dict::keys(ages), dict::values(ages)); // out: ["bo", "di", "cy"] [2, 4, 5]
    io::putfl("{}", dict::pairs(ages)); // out: [("bo", 2), ("di", 4), ("cy", 5)]
    dict::each(ages, fn(name str, age u8) unit & io { io::putf("{}={} ", name, age); });
    io::putfl("{}", dict::size(ages)); // out: bo=2 di=4 cy=5 3

    dict::clear(&ages);
    io::putfl("{} {}", ages, before); // out: {} {"cy": 30, "ann": 1, "bo": 2}
};
