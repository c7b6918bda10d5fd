use dict;
use io;

pub main = fn() unit & io {
    maybe = dict::new[str, i64 | unit]();
    dict::set(&maybe, "none", _);
    dict::set(&maybe, "one", 1);
    io::putfl("{} {}", dict::has(maybe, "none"), dict::has(maybe, "two")); // out: 1 0
    io::putfl("{} {}", dict::get_or(maybe, "none", 5), dict::get_or(maybe, "two", 5)); // out: _ 5
    io::putfl("{} {}", maybe, dict::values(maybe)); // out: {"none": _, "one": 1} [_, 1]
    io::putfl("{}", maybe == dict::from_pairs[str, i64 | unit]([("one", 1), ("two", _)])); // out: 0

    units = dict::new[unit, unit]();
    dict::set(&units, _, _);
    io::putfl("{} {} {}", units, dict::keys(units), dict::values(units)); // out: {_: _} [_] [_]
};
