// flags: -O2 --debug-heap
use io;
use rt;
use text;

pub main = fn() unit & io & rt {
    name = text::repeat("ab", 10);
    before = rt::allocations();
    joined = name + ", " + name + ", " + name + "!";
    for_chain = rt::allocations() - before;

    page = "";
    rt::reserve(&page, 1000);
    &before = rt::allocations();
    for n .. 0..<5 {
        &page += "<" + name[..<n] + ">";
        &page += text::format("{:>3}|{:.1}", n, name);
    }
    io::putfl("{} {} {}", len(joined), for_chain, rt::allocations() - before); // out: 65 1 0

    kept = page[..<15];
    &page += "[" + page[..<2] + "]";
    io::putfl("{} {}", kept, page[(len(page) - 7)..]); // out: <>  0|a<a>  1|a 4|a[<>]
};
