// flags: --debug-heap
use io;
use rt;

pub main = fn() unit & io & rt {
    line = "";
    rt::reserve(&line, -1);
    rt::reserve(&line, 1000);
    before = rt::allocations();
    for _ .. 0..<500 { &line += "ab"; }
    io::putfl("{} {}", len(line), rt::allocations() - before); // out: 1000 0
};
