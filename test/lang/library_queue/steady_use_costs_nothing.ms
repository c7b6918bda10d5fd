use io;
use list;
use queue;
use rt;

rotate = fn(line &queue::queue[[]i64], turns i64) unit {
    for _ .. 0..<turns {
        row = queue::pop(&line)!;
        &row[0] += 1;
        queue::push(&line, row);
    }
    for _ .. 0..<turns {
        row = queue::pop_back(&line)!;
        &row[0] += 1;
        queue::push_front(&line, row);
    }
};

pub main = fn() unit & io & rt {
    line = queue::from_list(for _ .. 0..<10 { list::filled(4, 0) });
    rotate(&line, 100);
    allocations = rt::allocations();
    rotate(&line, 10_000);
    io::putfl("{} {}", rt::copied_items(), rt::allocations() - allocations); // out: 0 0
    io::putfl("{}", queue::peek(line)); // out: [2020, 0, 0, 0]
};
