// Parses lines of orders, and totals them by customer and by region.
use dict;
use io;
use math;
use os;
use random;
use text;

roll = fn(g &random::generator, n i64) i64 { (random::word(&g) % n u64) i64 };

stats = rec { orders i64, revenue i64, largest i64 };
regions = ["north", "south", "east", "west", "central"];

pub main = fn() unit & io & os {
    rounds = if args = os::args(); args { text::parse_i64(args[0])! } else { 15 };
    g = random::new(42);
    source = "";
    for id .. 0..<50000 {
        &source += text::format("{},{},customer{},{},{}.{:02}\n", id, regions[roll(&g, 5)], roll(&g, 3000), 1 + roll(&g, 20), roll(&g, 500), roll(&g, 100));
    }
    check = 0 i64;
    for round .. 0..<rounds {
        customers = dict::new[str, stats]();
        by_region = dict::new[str, i64]();
        for line .. text::lines(source) {
            fields = text::split(line, ",");
            quantity = text::parse_i64(fields[3])!;
            whole, cents = text::split_once(fields[4], ".")!;
            amount = quantity * (text::parse_i64(whole)! * 100 + text::parse_i64(cents)!) + round;
            dict::add(&by_region, fields[1], amount);
            dict::update(&customers, fields[2], stats {}, fn(s &stats) unit {
                &s.orders += 1;
                &s.revenue += amount;
                &s.largest = math::max(s.largest, amount);
            });
        }
        for s .. dict::values(customers) { &check += s.revenue / s.orders + s.largest; }
        for pair .. dict::pairs(by_region) { &check += len(pair.0) * pair.1; }
    }
    io::putfl("{} {}", len(source), check);
};
