use io;
use list;

pub main = fn() unit & io {
    three = [1, 2, 3] i64;
    none = []i64;
    io::putfl("{} {}", list::filled(2, "a"), list::filled(0, "a")); // out: ["a", "a"] []
    io::putfl("{} {}", list::repeat(three, 2), list::repeat(three, 0)); // out: [1, 2, 3, 1, 2, 3] []
    io::putfl("{} {}", list::reversed(three), list::reversed(none)); // out: [3, 2, 1] []
    io::putfl("{}", list::flatten([three, none, [4]])); // out: [1, 2, 3, 4]

    pairs = list::zip(three, ["a", "b"]);
    io::putfl("{} {}", pairs, list::zip(none, three)); // out: [(1, "a"), (2, "b")] []
    io::putfl("{}", list::unzip(pairs)); // out: ([1, 2], ["a", "b"])

    io::putfl("{} {}", list::chunks(three, 2), list::chunks(three, 3)); // out: [[1, 2], [3]] [[1, 2, 3]]
    io::putfl("{}", list::chunks(none, 2)); // out: []
    io::putfl("{} {}", list::windows(three, 2), list::windows(three, 4)); // out: [[1, 2], [2, 3]] []
    io::putfl("{}", list::deduplicate([1, 1, 2, 2, 2, 1] u8)); // out: [1, 2, 1]
};
