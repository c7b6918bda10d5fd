use heap;
use list;
use random;
use rt;
use support;

test "basics" {
    jobs = heap::heap[u8, str] {};
    assert(support::shown(jobs) == "[]");
    assert(heap::peek(jobs) == _);
    assert(heap::pop(&jobs) == _);
    heap::push(&jobs, 2, "wash");
    heap::push(&jobs, 1, "wake");
    heap::push(&jobs, 2, "eat");
    assert(support::shown(jobs) == "[(1, \"wake\"), (2, \"wash\"), (2, \"eat\")]");

    same = heap::from_pairs([(2 u8, "wash"), (2, "eat"), (1, "wake")]);
    assert(jobs == same);
    assert(hash(jobs) == hash(same));
    assert(jobs != heap::from_pairs([(2 u8, "eat"), (2, "wash"), (1, "wake")]));
    assert(heap::pop(&jobs) == (1, "wake"));
    assert(heap::size(jobs) == 2);

    names = heap::new_max[str, unit]();
    heap::push(&names, "zed", _);
    heap::clear(&names);
    assert(names != heap::new[str, unit]());
    heap::push(&names, "ann", _);
    heap::push(&names, "bo", _);
    assert(heap::peek(names) == ("bo", _));
};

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

test "matches a model" {
    lowest_first = run(heap::new(), 1, 3000);
    highest_first = run(heap::new_max(), -1, 3000);
    assert(at_compile_time == 300);
    assert(lowest_first == 3000);
    assert(highest_first == 3000);
};

test "popped value is unshared" {
    jobs = heap::new[i64, []i64]();
    for n .. 0..<20 { heap::push(&jobs, n, list::filled(4, 0)); }
    allocations = rt::allocations();
    for _ .. 0..<1000 {
        priority, row = heap::pop(&jobs)!;
        &row[0] += 1;
        heap::push(&jobs, priority + 20, row);
    }
    assert(rt::copied_items() == 0);
    assert(rt::allocations() - allocations == 0);
    assert(heap::peek(jobs) == (1000, [50, 0, 0, 0]));
};

test "ties keep their order with any priority" {
    jobs = for n .. 0..<90 { ([n * 7 % 10], n) };
    for is_highest_first .. [false, true] {
        waiting = heap::new[[]i64, i64]();
        if is_highest_first { &waiting = heap::new_max[[]i64, i64](); }
        for job .. jobs { heap::push(&waiting, job.0, job.1); }
        expected = jobs;
        list::sort_by_key(&expected, fn(job ([]i64, i64)) i64 {
            if is_highest_first { -job.0[0] } else { job.0[0] }
        });
        assert((for _ .. jobs { heap::pop(&waiting)! }) == expected);
    }
};
