// flags: -O2 --debug-heap
use dict;
use io;
use rt;

twice = fn(value i64, step fn(i64) i64) i64 { step(step(value)) };

repeatedly = fn(times i64, value i64, step fn(i64) i64, finish fn(i64) i64) i64 {
    if times == 0 { ret finish(value); }
    repeatedly(times - 1, twice(value, step), step, finish)
};

// The closure outlives the call, so it has to be a real one.
kept = fn(step fn(i64) i64) []fn(i64) i64 { [step] };

pub main = fn() unit & io & rt {
    weights = for n .. 0..<4 { n + rt::copied_items() };
    totals = dict::new[i64, i64]();
    dict::set(&totals, 0, 0);
    before = rt::allocations();
    for n .. 1..=3 {
        sum = repeatedly(1_000_000, 0, fn(x i64) i64 { x + weights[n] }, fn(x i64) i64 { x - n });
        dict::update(&totals, 0, 0, fn(total &i64) unit { &total += sum; });
    }
    made = rt::allocations() - before;
    io::putfl("{} {}", totals, made); // out: {0: 11999994} 0
    io::putfl("{}", kept(fn(x i64) i64 { x + len(weights) })[0](1)); // out: 5
};
