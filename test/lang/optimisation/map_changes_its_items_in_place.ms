// flags: -O2 --debug-heap
use io;
use rt;

bag = rec { counts []i64, name str };

bumped = fn(bags []bag) []bag {
    for b .. bags {
        &b.counts[0] += 1;
        b
    }
};

up_to_empty = fn(bags []bag) []bag {
    for b .. bags {
        if b.counts[0] == 12 { ret []bag; }
        b
    }
};

pub main = fn() unit & io & rt {
    bags = for i .. 0..<3 { bag { counts = [i], name = "b" } };
    before = rt::allocations();
    for _ .. 0..<10 { &bags = bumped(bags); }
    io::putfl("{}", rt::allocations() - before); // out: 0

    first = bags[0];
    kept = bags;
    &bags = bumped(bags);
    io::putfl("{} {} {}", first.counts, kept[1].counts, bags[1].counts); // out: [10] [11] [12]
    io::putfl("{}", up_to_empty(bags)); // out: []
};
