use list;
use random;
use rt;
use support;

test "building" {
    three = [1, 2, 3] i64;
    none = []i64;
    assert(list::filled(2, "a") == ["a", "a"]);
    assert(list::filled(0, "a") == []);
    assert(list::repeat(three, 2) == [1, 2, 3, 1, 2, 3]);
    assert(list::repeat(three, 0) == []);
    assert(list::reversed(three) == [3, 2, 1]);
    assert(list::reversed(none) == []);
    assert(list::flatten([three, none, [4]]) == [1, 2, 3, 4]);

    pairs = list::zip(three, ["a", "b"]);
    assert(pairs == [(1, "a"), (2, "b")]);
    assert(list::zip(none, three) == []);
    assert(list::unzip(pairs) == ([1, 2], ["a", "b"]));

    assert(list::chunks(three, 2) == [[1, 2], [3]]);
    assert(list::chunks(three, 3) == [[1, 2, 3]]);
    assert(list::chunks(none, 2) == []);
    assert(list::windows(three, 2) == [[1, 2], [2, 3]]);
    assert(list::windows(three, 4) == []);
    assert(list::deduplicate([1, 1, 2, 2, 2, 1] u8) == [1, 2, 1]);
};

test "changes copy nothing" {
    rows = for n .. 0..<100 { list::filled(10, n * 37 % 100) };
    list::push(&rows, list::filled(10, 100));

    allocations = rt::allocations();
    list::sort(&rows);
    assert(rt::allocations() - allocations <= 1);
    list::sort_by_key(&rows, fn(row []i64) i64 { -row[0] });
    list::reverse(&rows);
    list::insert(&rows, 3, list::filled(10, 7));
    for taken .. 0..<30 {
        _row = match taken % 3 {
            0 => list::pop(&rows)!,
            1 => list::remove(&rows, taken),
            _ => list::swap_remove(&rows, taken),
        };
        &_row[0] = 0;
    }
    for index .. 0..<len(rows) { &rows[index][0] = 0; }
    assert(len(rows) == 72);
    assert(rt::copied_items() == 0);
};

test "changing" {
    items = []str;
    assert(list::pop(&items) == _);
    list::push(&items, "c");
    list::insert(&items, 0, "a");
    list::insert(&items, 1, "b");
    list::insert(&items, 3, "d");
    list::push(&items, "e");
    original = items;

    list::reverse(&items);
    assert(items == ["e", "d", "c", "b", "a"]);
    list::swap(&items, 0, 4);
    list::swap(&items, 1, 1);
    assert(items == ["a", "d", "c", "b", "e"]);
    assert(list::remove(&items, 1) == "d");
    assert(items == ["a", "c", "b", "e"]);
    list::reverse(&items);
    assert(list::swap_remove(&items, 0) == "e");
    assert(items == ["a", "b", "c"]);
    assert(list::swap_remove(&items, 2) == "c");
    assert(items == ["a", "b"]);
    assert(list::pop(&items) == "b");
    assert(items == ["a"]);
    assert(list::remove(&items, 0) == "a");
    assert(items == []);
    assert(original == ["a", "b", "c", "d", "e"]);
};

is_long = fn(word str) u8 { len(word) > 2 };
length = fn(word str) i64 { len(word) };

test "searching" {
    words = ["to", "fern", "be", "moss", "to"];
    none = []str;
    assert(list::first(words[1..]) == "fern");
    assert(list::first(none) == _);
    assert(list::last(words[..<4]) == "moss");
    assert(list::last(none) == _);
    assert(list::get(words, 2) == "be");
    assert(list::get(words, 5) == _);
    assert(list::get(words, -1) == _);
    assert(list::contains(words, "to") == true);
    assert(list::contains(words, "or") == false);
    assert(list::index_of(words, "to") == 0);
    assert(list::index_of(words, "or") == _);
    assert(list::last_index_of(words, "to") == 4);
    assert(list::last_index_of(words, "or") == _);
    assert(list::find(words, is_long) == "fern");
    assert(list::find(none, is_long) == _);
    assert(list::find_index(words, is_long) == 1);
    assert(list::find_index(none, is_long) == _);
    assert(list::any(words[1..], is_long) == true);
    assert(list::any(none, is_long) == false);
    assert(list::all(words, is_long) == false);
    assert(list::all(none, is_long) == true);
    assert(list::count(words, is_long) == 2);

    assert(list::min(words) == "be");
    assert(list::max(words) == "to");
    assert(list::min(none) == _);
    assert(list::max(none) == _);
    assert(list::min_by_key(words[..<4], length) == "to");
    assert(list::min_by_key(none, length) == _);
    assert(list::max_by_key(words, length) == "fern");
    assert(list::max_by_key(none, length) == _);

    ordered = [1, 3, 3, 3, 5] i64;
    wanted = [0, 1, 3, 4, 6] i64;
    assert((for n .. wanted { list::binary_search(ordered, n) }) == [_, 0, 1, _, _]);
    assert((for n .. wanted { list::lower_bound(ordered, n) }) == [0, 0, 1, 4, 5]);
    assert((for n .. wanted { list::upper_bound(ordered, n) }) == [0, 1, 4, 4, 5]);
    assert(list::is_sorted(ordered) == true);
    assert(list::is_sorted(words) == false);
};

is_negative = fn(zero f64) u8 { 1 / zero < 0 };

// The two zeros are equal, but can be told apart afterwards.
test "sort is stable" {
    source = random::new(2);
    zero = 0 f64;
    numbers = for _ .. 0..<500 { random::choice(&source, [zero, -zero, 1, -1]) };
    signs = fn(items []f64) []u8 { for item .. items { if item == 0 { is_negative(item) } } };
    before = signs(numbers);
    list::sort(&numbers);
    assert(list::contains(before, 0) and list::contains(before, 1));
    assert(list::is_sorted(numbers) == true);
    assert(signs(numbers) == before);
};

// Changing a shared list copies it, and that can be counted.
count_call = fn(shared []u8) u8 {
    &shared[0] = 1;
    shared[0]
};

comparisons = fn(items []i64) i64 & rt {
    shared = list::filled(1, 0 u8);
    before = rt::copied_items();
    list::sort_by(&items, fn(a i64, b i64) u8 { count_call(shared) and a < b });
    rt::copied_items() - before
};

test "sort makes few comparisons" {
    source = random::new(3);
    mixed = comparisons(for _ .. 0..<4096 { random::below(&source, 1 << 40) });
    assert(mixed == 4096 * 10..=4096 * 12);
    assert(comparisons(for n .. 0..<4096 { n }) == 4095);
    assert(comparisons(for n .. 0..<4096 { -n }) == 4095);
    assert(comparisons(for n .. 0..<4096 { n * 4 % 4095 }) < 4096 * 4);
    assert(comparisons(for n .. 0..<4096 { if n < 2000 { n } else { 4096 - n } }) < 4096 * 4);
};

test "sort survives a bad order" {
    original = [0..<200] i64;
    items = original;
    list::sort_by(&items, fn(a i64, b i64) u8 { hash((a, b)) u8 });
    assert(items != original);
    assert(list::sorted(items) == original);
};

// A record has no `<`, and `place` shows whether equal ranks kept their order.
card = rec { rank i64, place i64 };

deal = fn(source &random::generator, count i64, ranks i64) []card {
    for place .. 0..<count { card { rank = random::below(&source, ranks), place = place } }
};

by_buckets = fn(cards []card, ranks i64) []card {
    buckets = list::filled(ranks, []card);
    for held .. cards { &buckets[held.rank] += [held]; }
    list::flatten(buckets)
};

rank_of = fn(held card) i64 { held.rank };

check_sorts = fn(cards []card, ranks i64) unit {
    expected = by_buckets(cards, ranks);
    compared = cards;
    list::sort_by(&compared, fn(a card, b card) u8 { a.rank < b.rank });
    assert(compared == expected);
    keyed = cards;
    list::sort_by_key(&keyed, rank_of);
    assert(keyed == expected);
    assert(list::sorted(list::map(cards, rank_of)) == list::map(expected, rank_of));
};

check_lengths = fn(longest i64) i64 {
    source = random::new(1);
    for rounds = 0; count .. 0..=longest {
        ranks = 1 + random::below(&source, 2 * count + 1);
        cards = deal(&source, count, ranks);
        check_sorts(cards, ranks);
        check_sorts(by_buckets(cards, ranks), ranks);
        check_sorts(list::reversed(by_buckets(cards, ranks)), ranks);
        rounds + 1
    }
};

at_compile_time = check_lengths(30);

test "sorts match a model" {
    assert(at_compile_time == 31);
    assert(check_lengths(150) == 151);
};

// Long shared beginnings, zero bytes and repeats are where sorting by a few bytes could go wrong.
check_string_sorts = fn(count i64) i64 {
    source = random::new(count u64);
    pieces = ["", "\0", "\xff", "a", "\0\0\0\0\0", "a beginning that many share"];
    words = for place .. 0..<count {
        length = random::below(&source, 6);
        (for word = ""; _ .. 0..<length { word + random::choice(&source, pieces) }, place)
    };
    expected = list::sorted(words);
    assert(list::is_sorted(expected) == true);
    compared = words;
    list::sort_by(&compared, fn(a (str, i64), b (str, i64)) u8 { a.0 < b.0 });
    assert(compared == expected);
    assert(list::sorted(list::unzip(words).0) == list::unzip(expected).0);
    list::sort_by_key(&words, fn(word (str, i64)) str { word.0 });
    assert(words == expected);
    len(words)
};

strings_at_compile_time = check_string_sorts(100);

test "strings sort as they compare" {
    assert(strings_at_compile_time == 100);
    for count .. [0, 47, 48, 64, 1000, 9000] i64 { assert(check_string_sorts(count) == count); }
};

is_odd = fn(n i64) u8 { n % 2 == 1 };

test "transforming" {
    numbers = [1, 2, 3, 4] i64;
    assert(list::map(numbers, is_odd) == [1, 0, 1, 0]);
    assert(list::filter(numbers, is_odd) == [1, 3]);
    assert(list::partition(numbers, is_odd) == ([1, 3], [2, 4]));
    assert(list::flat_map(numbers[..<2], fn(n i64) []i64 { [n, -n] }) == [1, -1, 2, -2]);
    assert(list::fold(numbers, 0, fn(total i64, n i64) i64 { total * 10 + n }) == 1234);
    assert(list::sum(numbers) == 10);
    assert(list::product(numbers) == 24);
    assert(support::shown(list::sum([]f64)) == "0.0");
    assert(list::product([]u8) == 1);

    holes [](i64 | unit) = [1, _, 2];
    assert(list::filter(holes, fn(item i64 | unit) u8 { item != 1 }) == [_, 2]);
};
