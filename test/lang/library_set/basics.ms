use io;
use set;

pub main = fn() unit & io {
    seen = set::set[str] {};
    io::putfl("{} {} {}", seen, set::size(seen), set::has(seen, "a")); // out: {} 0 0
    io::putfl("{} {}", set::add(&seen, "b"), set::add(&seen, "b")); // out: 1 0
    set::add_all(&seen, ["a", "c", "a"]);
    set::remove(&seen, "b");
    set::remove(&seen, "z");
    set::add(&seen, "b");
    io::putfl("{} {}", seen, set::items(seen)); // out: {"a", "c", "b"} ["a", "c", "b"]
    io::putfl("{}", set::filter(seen, fn(item str) u8 { item > "a" })); // out: {"c", "b"}

    same = set::from_list(["a", "b", "c"]);
    io::putfl("{} {}", seen == same, hash(seen) == hash(same)); // out: 1 1
    set::clear(&seen);
    io::putfl("{} {}", seen == same, seen == set::new[str]()); // out: 0 1
};
