use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

largest = fn[T](l []T) T { for best = l[0]; item .. l { if item > best { item } } };
word = largest(["fern", "yew", "oak"]);

pub main = fn() unit & io {
    io::putfl("{} {}", word, largest(upto(4))); // out: yew 3
};
