// flags: --overflow=panic
use heap;
use io;
use list;
use random;

pair = type (i64, i64);

// The model is a list in the order of popping, and `sign` is -1 where the highest comes first.
run = fn(jobs heap::heap[i64, i64], sign i64, rounds i64) i64 {
    source = random::new(6);
    model = []pair;
    for done = 0; round .. 0..<rounds {
        if random::chance(&source, if round / 150 % 2 == 0 { 4:5 } else { 1:6 }) {
            priority = random::between(&source, -10, 10);
            heap::push(&jobs, priority, round);
            ahead = list::count(model, fn(held pair) u8 { sign * held.0 <= sign * priority });
            list::insert(&model, ahead, (priority, round));
        } else {
            assert(heap::pop(&jobs) == list::first(model));
            if model { &model = model[1..]; }
        }
        assert(heap::peek(jobs) == list::first(model) and heap::size(jobs) == len(model));
        if round % 50 == 0 { assert(heap::pairs(jobs) == model); }
        done + 1
    }
};

at_compile_time = run(heap::new(), 1, 300);

pub main = fn() unit & io {
    lowest_first = run(heap::new(), 1, 3000);
    highest_first = run(heap::new_max(), -1, 3000);
    io::putfl("{} {} {}", at_compile_time, lowest_first, highest_first); // out: 300 3000 3000
};
