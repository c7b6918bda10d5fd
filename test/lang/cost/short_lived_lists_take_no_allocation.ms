// flags: --debug-heap
use io;
use list;
use rt;

size = fn(word str) i64 { len(word) };

pub main = fn() unit & io & rt {
    words = for n .. 1..=3 { "abc"[..<n] };
    before = rt::allocations();
    sum = 0 i64;
    for x .. 0..<3 {
        for near .. [(x - 1, words[0]), (x + 1, words[x])] { &sum += near.0 * len(near.1); }
    }
    ends = (list::min_by_key(words, size), list::max_by_key(words, size));
    made = rt::allocations() - before;
    io::putfl("{} {} {}", sum, ends, made); // out: 14 ("a", "abc") 0
    io::putfl("{}", for word .. [words[0] + "x", words[1]] { word + "!" }); // out: ["ax!", "ab!"]
};
