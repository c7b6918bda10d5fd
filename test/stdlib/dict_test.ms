use dict;
use list;
use random;
use rt;
use support;

test "basics" {
    ages = dict::table[str, u8] {};
    dict::remove(&ages, "ann");
    assert(dict::size(ages) == 0);
    assert(dict::has(ages, "ann") == false);
    assert(dict::get(ages, "ann") == _);

    dict::set(&ages, "cy", 3);
    dict::set(&ages, "ann", 1);
    dict::set(&ages, "bo", 2);
    dict::set(&ages, "cy", 30);
    before = ages;
    assert(dict::get(ages, "cy") == 30);
    assert(dict::get(ages, "di") == _);
    assert(dict::get_or(ages, "bo", 9) == 2);
    assert(dict::get_or(ages, "di", 9) == 9);
    assert(dict::set_new(&ages, "bo", 7) == false);
    assert(dict::set_new(&ages, "di", 4) == true);
    assert(dict::take(&ages, "ann") == 1);
    assert(dict::take(&ages, "ann") == _);

    dict::remove(&ages, "cy");
    dict::set(&ages, "cy", 5);
    assert(dict::keys(ages) == ["bo", "di", "cy"]);
    assert(dict::values(ages) == [2, 4, 5]);
    assert(dict::pairs(ages) == [("bo", 2), ("di", 4), ("cy", 5)]);
    assert(dict::size(ages) == 3);

    dict::clear(&ages);
    assert(support::shown(ages) == "{}");
    assert(support::shown(before) == "{\"cy\": 30, \"ann\": 1, \"bo\": 2}");
};

// Changing a shared table copies all of it, which shows how large it is.
footprint = fn(table dict::table[i64, i64]) i64 & rt {
    before = rt::copied_items();
    copy = table;
    dict::set(&copy, -1, 0);
    assert(copy != table);
    rt::copied_items() - before
};

test "churn stays small" {
    table = dict::new[i64, i64]();
    for key .. 0..<20_000 {
        dict::set(&table, key, key);
        dict::remove(&table, key - 10);
    }
    assert(rt::copied_items() == 0);
    assert(footprint(table) == 10..100);

    for key .. 0..<5000 { dict::set(&table, key, key); }
    assert(footprint(table) > 5000);
    allocations = rt::allocations();
    for key .. 0..<5000 { dict::remove(&table, key); }
    assert(rt::allocations() - allocations < 200);
    assert(footprint(table) == 10..100);
};

test "compares by content" {
    a = dict::from_pairs([("x", 1 u8), ("y", 2)]);
    b = dict::from_pairs([("gone", 0 u8), ("y", 2), ("x", 1)]);
    assert(a != b);
    assert(b != a);
    dict::remove(&b, "gone");
    assert(a == b);
    assert([a] == [b]);
    assert(hash(a) == hash(b));

    crossed = dict::from_pairs([("x", 2 u8), ("y", 1)]);
    assert(a != crossed);
    assert(hash(a) != hash(crossed));
    assert(support::shown(dict::tally([a, crossed, b])) ==
        "{{\"x\": 1, \"y\": 2}: 2, {\"x\": 2, \"y\": 1}: 1}");
};

point = rec { x i64, y i64 };
shade = enum { dark, light };
key = union point | shade | str | []u8 | (i64, f64);

// A type may hold itself by way of a table.
folder = rec { children dict::table[str, folder] };

test "keys of any type" {
    zero = 0 f64;
    keys []key = [point { x = 1 }, shade::light, "a\n", [97, 10] u8, (1 i64, zero)];
    places = dict::new[key, i64]();
    for index, found .. keys { dict::set(&places, found, index); }
    assert(support::shown(places) ==
        "{point { x = 1, y = 0 }: 0, light: 1, \"a\\n\": 2, [97, 10]: 3, (1, 0.0): 4}");
    assert((for found .. keys { dict::get_or(places, found, -1) }) == [0, 1, 2, 3, 4]);
    assert(dict::get(places, (1 i64, -zero)) == 4);

    // NaN equals nothing, so it is never found.
    floats = dict::tally([zero / zero, zero / zero]);
    assert(support::shown(floats) == "{nan: 1, nan: 1}");
    assert(dict::has(floats, zero / zero) == false);

    root = folder {};
    dict::set(&root.children, "a", root);
    assert(support::shown(root) == "folder { children = {\"a\": folder { children = {} }} }");
};

pair = type (i64, i64);

step = fn(table &dict::table[i64, i64], model &[]pair, key i64, value i64, removes u8) unit {
    found = list::find_index(model, fn(held pair) u8 { held.0 == key });
    expected i64 | unit = if found is i64 { model[found].1 } else { _ };
    assert(dict::get(table, key) == expected);
    assert(dict::has(table, key) == (found is i64));
    if removes {
        assert(dict::take(&table, key) == expected);
        if found is i64 { list::remove(&model, found); }
    } else if value % 2 == 0 {
        dict::set(&table, key, value);
        if found is i64 { &model[found].1 = value; } else { &model += [(key, value)]; }
    } else {
        dict::add(&table, key, value);
        if found is i64 { &model[found].1 += value; } else { &model += [(key, value)]; }
    }
    assert(dict::size(table) == len(model));
};

// The table fills and drains by turns, so it grows, closes its gaps and shrinks.
run_beside_model = fn(seed u64, key_count i64) dict::table[i64, i64] {
    source = random::new(seed);
    table = dict::new[i64, i64]();
    model = []pair;
    for removal_chance .. [1:10, 19:20, 1:2, 1, 1:4] f64 {
        earlier, earlier_model = (table, model);
        for round .. 0..<4 * key_count {
            key = random::below(&source, key_count) << 20;
            step(&table, &model, key, round, random::chance(&source, removal_chance));
        }
        assert(dict::pairs(table) == model);
        assert(dict::pairs(earlier) == earlier_model);
    }
    table
};

table_at_compile_time = run_beside_model(1, 20);

test "matches a model" {
    for seed .. 0..<12 u64 { run_beside_model(seed, 3 + (seed * seed) i64); }
    assert(table_at_compile_time == run_beside_model(1, 20));
    assert(dict::size(table_at_compile_time) > 0);
};

test "update spares a copy" {
    first = dict::from_pairs([("k", [1] u8)]);
    second = first;
    dict::update(&second, "k", [], fn(row &[]u8) unit {
        assert(row == [1]);
        &row[0] = 2;
    });
    third = second;
    dict::add(&third, "k", [3]);
    assert(support::shown(first) == "{\"k\": [1]}");
    assert(support::shown(second) == "{\"k\": [2]}");
    assert(support::shown(third) == "{\"k\": [2, 3]}");
};

test "updates copy nothing" {
    rows = dict::new[i64, []i64]();
    for n .. 0..<900 {
        grow = fn(row &[]i64) unit { &row += [n]; };
        match n % 3 {
            0 => dict::add(&rows, n % 50, [n]),
            1 => dict::update(&rows, n % 50, [], grow),
            _ => _ = dict::update_existing(&rows, n % 50, grow),
        };
    }
    assert(dict::update_existing(&rows, 50, fn(row &[]i64) unit { &row = []; }) == false);
    assert(dict::get(rows, 1)![..<2] == [1, 51]);
    assert(dict::get(rows, 2)![..<2] == [52, 102]);

    // Enough removals to close the gaps, which must not leave a second holder behind either.
    total = 0 i64;
    for key .. 0..<50 {
        row = dict::take(&rows, key)!;
        &row[0] = 0;
        &total += len(row);
    }
    assert(total == 884);
    assert(rt::copied_items() == 0);
};

test "values may be unit" {
    maybe = dict::new[str, i64 | unit]();
    dict::set(&maybe, "none", _);
    dict::set(&maybe, "one", 1);
    assert(dict::has(maybe, "none") == true);
    assert(dict::has(maybe, "two") == false);
    assert(dict::get_or(maybe, "none", 5) == _);
    assert(dict::get_or(maybe, "two", 5) == 5);
    assert(support::shown(maybe) == "{\"none\": _, \"one\": 1}");
    assert(dict::values(maybe) == [_, 1]);
    assert(maybe != dict::from_pairs[str, i64 | unit]([("one", 1), ("two", _)]));

    units = dict::new[unit, unit]();
    dict::set(&units, _, _);
    assert(support::shown(units) == "{_: _}");
    assert(dict::keys(units) == [_]);
    assert(dict::values(units) == [_]);
};

test "whole tables" {
    counts = dict::tally(["b", "a", "x", "b", "c", "b"]);
    dict::remove(&counts, "x");
    assert(support::shown(counts) == "{\"b\": 3, \"a\": 1, \"c\": 1}");

    doubled = dict::map_values(counts, fn(n i64) []i64 { [n, n] });
    assert(support::shown(doubled) == "{\"b\": [3, 3], \"a\": [1, 1], \"c\": [1, 1]}");
    assert(dict::get(doubled, "c") == [1, 1]);
    assert(support::shown(dict::filter(counts, fn(key str, n i64) u8 { key == "c" or n > 1 })) ==
        "{\"b\": 3, \"c\": 1}");

    dict::merge(&counts, dict::from_pairs([("z", 1 i64), ("a", 8), ("z", 9)]));
    assert(support::shown(counts) == "{\"b\": 3, \"a\": 8, \"c\": 1, \"z\": 9}");

    groups = dict::group_by(["to", "fern", "be"], fn(word str) i64 { len(word) });
    assert(support::shown(groups) == "{2: [\"to\", \"be\"], 4: [\"fern\"]}");
};

test "a small table is one list" {
    table = dict::from_pairs(for key .. 0..<7 { (key, key) });
    assert(footprint(table) == 7);
    before = rt::allocations();
    made = dict::new[i64, str]();
    dict::set(&made, dict::size(table), "seven");
    assert(dict::get(made, 7) == "seven");
    assert(rt::allocations() - before <= 1);
};

test "order survives removal" {
    table = dict::from_pairs(for key .. 0..<40 { (key, [key]) });
    for key .. [3, 39, 0, 17] i64 { dict::remove(&table, key); }
    dict::set(&table, 3, [3]);
    expected = (for key .. 1..<39 { if key != 3 and key != 17 { key } }) + [3];
    assert(dict::keys(table) == expected);
    firsts = dict::map_values(table, fn(row []i64) i64 { row[0] });
    assert(dict::values(firsts) == expected);
    assert((for key .. expected { dict::get_or(firsts, key, -1) }) == expected);
};

test "NaN keys come and stay" {
    zero = 0 f64;
    table = dict::new[(f64, i64), i64]();
    for n .. 0..<200 {
        dict::set(&table, (n f64, 0), n);
        dict::set(&table, (zero / zero, 0), n);
    }
    for n .. 0..<200 { assert(dict::take(&table, (n f64, 0)) == n); }
    assert(dict::values(table) == [0..<200]);
};
