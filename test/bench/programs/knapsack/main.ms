// Solves knapsack problems by recursion, with a table of the answers so far.
use dict;
use io;
use math;
use os;
use random;
use text;

roll = fn(g &random::generator, n i64) i64 { (random::word(&g) % n u64) i64 };

item = rec { weight i64, value i64 };
memo = type dict::table[(i64, i64), i64];

best = fn(items []item, i i64, room i64, seen &memo) i64 {
    if i == len(items) { ret 0; }
    if known = dict::get(seen, (i, room)); known is i64 { ret known; }
    result = best(items, i + 1, room, &seen);
    if items[i].weight <= room {
        &result = math::max(result, items[i].value + best(items, i + 1, room - items[i].weight, &seen));
    }
    dict::set(&seen, (i, room), result);
    result
};

pub main = fn() unit & io & os {
    rounds = if args = os::args(); args { text::parse_i64(args[0])! } else { 25 };
    g = random::new(42);
    total = 0 i64;
    states = 0 i64;
    for _ .. 0..<rounds {
        items = for _ .. 0..<50 { item { weight = 1 + roll(&g, 200), value = roll(&g, 1000) } };
        seen = dict::new[(i64, i64), i64]();
        &total += best(items, 0, 2000, &seen);
        &states += dict::size(seen);
    }
    io::putfl("{} {}", total, states);
};
