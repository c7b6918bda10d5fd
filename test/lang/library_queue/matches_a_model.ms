// flags: --overflow=panic
use io;
use list;
use queue;
use random;

// The items are lists, so that the heap checks have something to follow.
run = fn(rounds i64) i64 {
    source = random::new(5);
    line = queue::new[[]i64]();
    model = [][]i64;
    for done = 0; round .. 0..<rounds {
        adds = random::chance(&source, if round / 100 % 2 == 0 { 7:10 } else { 1:5 });
        match (adds, random::below(&source, 2)) {
            (1, 0) => {
                queue::push(&line, [round]);
                &model += [[round]];
            }
            (1, _) => {
                queue::push_front(&line, [round]);
                &model = [[round]] + model;
            }
            (_, 0) => {
                assert(queue::pop(&line) == list::first(model));
                if model { &model = model[1..]; }
            }
            _ => assert(queue::pop_back(&line) == list::pop(&model))
        }
        index = random::between(&source, -1, len(model));
        assert(queue::get(line, index) == list::get(model, index));
        assert(queue::items(line) == model and queue::size(line) == len(model));
        done + 1
    }
};

at_compile_time = run(200);

pub main = fn() unit & io {
    io::putfl("{} {}", at_compile_time, run(4000)); // out: 200 4000
};
