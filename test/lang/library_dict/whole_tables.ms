use dict;
use io;

pub main = fn() unit & io {
    counts = dict::tally(["b", "a", "x", "b", "c", "b"]);
    dict::remove(&counts, "x");
    io::putfl("{}", counts); // out: {"b": 3, "a": 1, "c": 1}

    doubled = dict::map_values(counts, fn(n i64) []i64 { [n, n] });
    io::putfl("{} {}", doubled, dict::get(doubled, "c")); // out: {"b": [3, 3], "a": [1, 1], "c": [1, 1]} [1, 1]
    io::putfl("{}", dict::filter(counts, fn(key str, n i64) u8 { key == "c" or n > 1 })); // out: {"b": 3, "c": 1}

    dict::merge(&counts, dict::from_pairs([("z", 1 i64), ("a", 8), ("z", 9)]));
    io::putfl("{}", counts); // out: {"b": 3, "a": 8, "c": 1, "z": 9}

    groups = dict::group_by(["to", "fern", "be"], fn(word str) i64 { len(word) });
    io::putfl("{}", groups); // out: {2: ["to", "be"], 4: ["fern"]}
};
