// Runs Dijkstra's algorithm from several nodes of a random graph.
use heap;
use io;
use list;
use math;
use os;
use random;
use text;

roll = fn(g &random::generator, n i64) i64 { (random::word(&g) % n u64) i64 };

edge = rec { to i64, weight i64 };
nodes = 20000 i64;

shortest = fn(graph [][]edge, start i64) []i64 {
    dist = list::filled(len(graph), math::i64_max);
    open = heap::new[i64, i64]();
    &dist[start] = 0;
    heap::push(&open, 0, start);
    while heap::size(open) > 0 {
        d, at = heap::pop(&open)!;
        if d > dist[at] { next; }
        for e .. graph[at] {
            if d + e.weight < dist[e.to] {
                &dist[e.to] = d + e.weight;
                heap::push(&open, d + e.weight, e.to);
            }
        }
    }
    dist
};

pub main = fn() unit & io & os {
    starts = if args = os::args(); args { text::parse_i64(args[0])! } else { 25 };
    g = random::new(42);
    graph = list::filled(nodes, []edge);
    for _ .. 0..<nodes * 5 {
        a = roll(&g, nodes);
        &graph[a] += [edge { to = roll(&g, nodes), weight = 1 + roll(&g, 1000) }];
    }
    check = 0 i64;
    for start .. 0..<starts {
        for d .. shortest(graph, start) { if d != math::i64_max { &check += d; } }
    }
    io::putfl("{}", check);
};
