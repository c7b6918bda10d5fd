// flags: -O2 --debug-heap
// What is appended lies in the room that it is appended to.
use io;
use rt;

pub main = fn() unit & io & rt {
    numbers = for n .. 0..<8 { n * 10 };
    later = numbers[1..<5];
    &numbers = numbers[..<2];
    &numbers += later;
    io::putfl("{}", numbers); // out: [0, 10, 10, 20, 30, 40]

    word = "ab";
    rt::reserve(&word, 64);
    for _ .. 0..<3 { &word += word[1..]; }
    io::putfl("{}", word); // out: abbbbbbbb
};
