use list;
use queue;
use random;
use rt;
use support;

test "basics" {
    line = queue::queue[str] {};
    assert(support::shown(line) == "[]");
    assert(queue::peek(line) == _);
    assert(queue::peek_back(line) == _);
    assert(queue::pop(&line) == _);
    assert(queue::pop_back(&line) == _);
    queue::push(&line, "c");
    queue::push_front(&line, "b");
    queue::push_front(&line, "a");
    assert(support::shown(line) == "[\"a\", \"b\", \"c\"]");
    assert(queue::peek(line) == "a");
    assert(queue::peek_back(line) == "c");

    same = queue::from_list(["a", "b", "c"]);
    assert(line == same);
    assert(hash(line) == hash(same));
    assert(line != queue::from_list(["b", "a", "c"]));
    queue::clear(&line);
    assert(queue::size(line) == 0);
    assert(line == queue::new[str]());
};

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

test "matches a model" {
    assert(at_compile_time == 200);
    assert(run(4000) == 4000);
};

rotate = fn(line &queue::queue[[]i64], turns i64) unit {
    for _ .. 0..<turns {
        row = queue::pop(&line)!;
        &row[0] += 1;
        queue::push(&line, row);
    }
    for _ .. 0..<turns {
        row = queue::pop_back(&line)!;
        &row[0] += 1;
        queue::push_front(&line, row);
    }
};

test "steady use costs nothing" {
    line = queue::from_list(for _ .. 0..<10 { list::filled(4, 0) });
    rotate(&line, 100);
    allocations = rt::allocations();
    rotate(&line, 10_000);
    assert(rt::copied_items() == 0);
    assert(rt::allocations() - allocations == 0);
    assert(queue::peek(line) == [2020, 0, 0, 0]);
};

test "grows while wrapped round" {
    for turns .. 0..<8 {
        line = queue::from_list(for n .. 0..<8 { [n] });
        for _ .. 0..<turns { queue::push(&line, queue::pop(&line)!); }
        queue::push(&line, [8]);
        assert(queue::items(line) == (for n .. 0..<8 { [(n + turns) % 8] }) + [[8]]);
        while queue::size(line) > 0 {
            _row = queue::pop(&line)!;
            &_row[0] = 0;
        }
    }
    assert(rt::copied_items() == 0);
};
