// flags: --overflow=panic
use dict;
use io;
use list;
use random;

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
run = fn(seed u64, key_count i64) dict::table[i64, i64] {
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

at_compile_time = run(1, 20);

pub main = fn() unit & io {
    for seed .. 0..<12 u64 { run(seed, 3 + (seed * seed) i64); }
    io::putfl("{} {}", at_compile_time == run(1, 20), dict::size(at_compile_time) > 0); // out: 1 1
};
