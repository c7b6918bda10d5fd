use bits;
use random;
use set;
use support;

test "basics" {
    seen = set::set[str] {};
    assert(support::shown(seen) == "{}");
    assert(set::size(seen) == 0);
    assert(set::has(seen, "a") == false);
    assert(set::add(&seen, "b") == true);
    assert(set::add(&seen, "b") == false);
    set::add_all(&seen, ["a", "c", "a"]);
    set::remove(&seen, "b");
    set::remove(&seen, "z");
    set::add(&seen, "b");
    assert(support::shown(seen) == "{\"a\", \"c\", \"b\"}");
    assert(set::items(seen) == ["a", "c", "b"]);
    assert(support::shown(set::filter(seen, fn(item str) u8 { item > "a" })) == "{\"c\", \"b\"}");

    same = set::from_list(["a", "b", "c"]);
    assert(seen == same);
    assert(hash(seen) == hash(same));
    set::clear(&seen);
    assert(seen != same);
    assert(seen == set::new[str]());
};

test "combining keeps order" {
    a = set::from_list([4, 3, 2, 1] u8);
    b = set::from_list([6, 1, 5, 3] u8);
    assert(support::shown(set::union_of(a, b)) == "{4, 3, 2, 1, 6, 5}");
    assert(support::shown(set::intersection(a, b)) == "{3, 1}");
    assert(support::shown(set::difference(a, b)) == "{4, 2}");
    assert(support::shown(set::symmetric_difference(a, b)) == "{4, 2, 6, 5}");
};

// The model of a set of small numbers is a word with a bit for each.
model_of = fn(source set::set[i64]) u64 {
    model = for word = 0 u64; item .. set::items(source) { word | (1 u64 << item) };
    assert(set::size(source) == bits::count_ones(model));
    model
};

draw = fn(source &random::generator) (set::set[i64], u64) {
    made = set::new[i64]();
    model = 0 u64;
    limit = random::between(&source, 1, 64);
    for _ .. 0..<random::below(&source, 2 * limit) {
        item = random::below(&source, limit);
        bit = 1 u64 << item;
        assert(set::has(made, item) == (model & bit != 0));
        if random::chance(&source, 3:5) {
            assert(set::add(&made, item) == (model & bit == 0));
            &model |= bit;
        } else {
            set::remove(&made, item);
            &model &= ~bit;
        }
    }
    (made, model)
};

run = fn(rounds i64) i64 {
    source = random::new(4);
    for done = 0; _ .. 0..<rounds {
        a, a_model = draw(&source);
        b, b_model = draw(&source);
        assert(model_of(set::union_of(a, b)) == a_model | b_model);
        assert(model_of(set::intersection(a, b)) == a_model & b_model);
        assert(model_of(set::difference(a, b)) == a_model & ~b_model);
        assert(model_of(set::symmetric_difference(a, b)) == a_model ^ b_model);
        assert(set::is_subset(a, b) == (a_model & ~b_model == 0));
        assert(set::is_disjoint(a, b) == (a_model & b_model == 0));
        assert((a == b) == (a_model == b_model));
        assert(set::union_of(a, b) == set::union_of(b, a));
        done + 1
    }
};

at_compile_time = run(5);

test "matches a model" {
    assert(at_compile_time == 5);
    assert(run(300) == 300);
};
