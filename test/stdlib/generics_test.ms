// Every generic of the library that takes items of any type, at the types that are easy to forget.

use dict;
use heap;
use list;
use queue;
use random;
use set;
use support;

oops = !str;

// Functions have no `==`, so values are compared by how they print.
check = fn[A, B](found A, expected B) unit {
    assert(support::shown(found) == support::shown(expected));
};

check_building = fn[T](a T, b T) unit {
    both []T = [a, b];
    check(list::filled[T](2, a), [a, a]);
    check(list::repeat(both, 2), [a, b, a, b]);
    check(list::reversed(both), [b, a]);
    check(list::flatten([both, both]), [a, b, a, b]);
    check(list::zip(both, both), [(a, a), (b, b)]);
    check(list::unzip([(a, b)]), ([a], [b]));
    check(list::chunks(both, 1), [[a], [b]]);
    check(list::windows(both, 2), [both]);
    check(list::first(both), a);
    check(list::last(both), b);
    check(list::get(both, 1), b);
};

check_changing = fn[T](a T, b T) unit {
    items []T = [a];
    list::push(&items, b);
    list::insert(&items, 0, b);
    list::swap(&items, 0, 1);
    list::reverse(&items);
    check(items, [b, b, a]);
    check(list::pop(&items), a);
    check(list::swap_remove(&items, 0), b);
    check(list::remove(&items, 0), b);
    check(len(items), 0);
};

check_callbacks = fn[T](a T, b T) unit {
    both []T = [a, b];
    yes = fn(_item T) u8 { true };
    rank = fn(_item T) i64 { 0 };
    check(list::map(both, fn(_item T) T { a }), [a, a]);
    check(list::flat_map(both, fn(item T) []T { [item, item] }), [a, a, b, b]);
    check(list::filter(both, yes), both);
    check(list::filter(both, fn(_item T) u8 { false }), []T);
    check(list::partition(both, yes), (both, []T));
    list::each(both, fn(item T) unit { check(len([item]), 1); });
    check(list::fold[T, T](both, a, fn(_total T, item T) T { item }), b);
    check(list::find(both, yes), a);
    check((list::find_index(both, yes), list::count(both, yes)), (0 i64, 2 i64));
    check(list::any(both, yes) and list::all(both, yes), true);
    check(list::min_by_key(both, rank), a);
    check(list::max_by_key(both, rank), a);
    many = list::repeat(both, 20);
    list::sort_by(&many, fn(_a T, _b T) u8 { false });
    list::sort_by_key(&many, rank);
    check(many, list::repeat(both, 20));
};

check_random = fn[T](a T) unit {
    source = random::new(1);
    items []T = [a, a];
    random::shuffle(&source, &items);
    check(random::choice(&source, items), a);
    check(random::sample(&source, items, 2), [a, a]);
};

check_queue = fn[T](a T, b T) unit {
    line = queue::from_list[T]([a, b, a, b]);
    queue::push(&line, a);
    queue::push_front(&line, b);
    check(queue::items(line), [b, a, b, a, b, a]);
    check(line, queue::items(line));
    check((queue::peek(line), queue::get(line, 2), queue::peek_back(line)), (b, b, a));
    check((queue::pop(&line), queue::pop_back(&line), queue::size(line)), (b, a, 4 i64));
    queue::clear(&line);
    check(line, queue::new[T]());
};

check_heap = fn[T](a T, b T) unit {
    waiting = heap::from_pairs[i64, T]([(2, a)]);
    heap::push(&waiting, 1, b);
    check(heap::pairs(waiting), [(1 i64, b), (2 i64, a)]);
    check(heap::peek(waiting), (1 i64, b));
    check((heap::pop(&waiting), heap::size(waiting)), ((1 i64, b), 1 i64));
    heap::clear(&waiting);
    check(waiting, heap::new_max[i64, T]());
};

check_values = fn[T](a T, b T) unit {
    table = dict::from_pairs[i64, T](for key .. 0..<20 { (key, a) });
    for key .. 2..<20 { check(dict::take(&table, key), a); }
    dict::set(&table, 1, b);
    check(dict::set_new(&table, 1, a), false);
    check((dict::get(table, 0), dict::get_or(table, 1, a)), (a, b));
    check(dict::values(table), [a, b]);
    dict::update(&table, 0, a, fn(value &T) unit { &value = b; });
    check(dict::update_existing(&table, 1, fn(value &T) unit { &value = a; }), true);
    dict::merge(&table, dict::filter(table, fn(_key i64, _value T) u8 { true }));
    check(dict::pairs(table), [(0 i64, b), (1 i64, a)]);
    dict::remove(&table, 1);
    dict::each(table, fn(_key i64, value T) unit { check(value, b); });
    check(dict::values(dict::map_values(table, fn(_value T) T { a })), [a]);
    check(dict::values(dict::group_by([a, b], fn(_item T) u8 { 0 })), [[a, b]]);
};

check_any_type = fn[T](a T, b T) unit {
    check_building[T](a, b);
    check_changing[T](a, b);
    check_callbacks[T](a, b);
    check_random[T](a);
    check_queue[T](a, b);
    check_heap[T](a, b);
    check_values[T](a, b);
};

check_with_equality = fn[T](a T, b T) unit {
    check_any_type[T](a, b);
    twice []T = [a, a];
    assert(list::contains(twice, a) == true);
    assert(list::index_of(twice, a) == 0 and list::last_index_of(twice, a) == 1);
    check(list::deduplicate(twice), [a]);
    check(dict::keys(dict::tally(twice)), [a]);
    assert(dict::get(dict::tally(twice), a) == 2);
    assert(queue::from_list(twice) == queue::from_list(twice));

    members = set::from_list(twice);
    check((set::items(members), set::size(members)), ([a], 1 i64));
    assert(set::has(members, a) and not set::add(&members, a));
    none = set::new[T]();
    assert(set::union_of(none, members) == members);
    assert(set::intersection(members, members) == members);
    assert(set::symmetric_difference(members, none) == set::difference(members, none));
    assert(set::is_subset(none, members) and set::is_disjoint(none, members));
    set::remove(&members, a);
    assert(hash(members) == hash(none));
};

test "unit" {
    check_with_equality[unit](_, _);
};

test "a union with unit" {
    check_with_equality[str | unit](_, "b");
};

test "an error" {
    check_with_equality[oops]("a" oops, "b" oops);
    check_with_equality[unit | oops]("a" oops, _);
};

test "a list of fixed length" {
    check_with_equality[[2]i64]([1, 2], [3, 4]);
    rows [][2]i64 = [[3, 4], [1, 2], [1, 5]];
    list::sort(&rows);
    check((rows, list::is_sorted(rows)), ([[1, 2], [1, 5], [3, 4]], true));
    assert(list::binary_search(rows, rows[1]) == 1);
    check((list::min(rows), list::max(rows)), (rows[0], rows[2]));
    assert(heap::peek(heap::from_pairs(list::zip(rows, rows)))!.1 == [1, 2]);
};

test "a function" {
    step = len(support::shown(1));
    add = fn(n i64) i64 { n + step };
    check_any_type[fn(i64) i64](add, fn(n i64) i64 { -n });
};
