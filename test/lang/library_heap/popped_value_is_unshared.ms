use heap;
use io;
use list;
use rt;

pub main = fn() unit & io & rt {
    jobs = heap::new[i64, []i64]();
    for n .. 0..<20 { heap::push(&jobs, n, list::filled(4, 0)); }
    allocations = rt::allocations();
    for _ .. 0..<1000 {
        priority, row = heap::pop(&jobs)!;
        &row[0] += 1;
        heap::push(&jobs, priority + 20, row);
    }
    io::putfl("{} {}", rt::copied_items(), rt::allocations() - allocations); // out: 0 0
    io::putfl("{}", heap::peek(jobs)); // out: (1000, [50, 0, 0, 0])
};
