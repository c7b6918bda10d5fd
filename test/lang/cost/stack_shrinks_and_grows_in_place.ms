use io;
use rt;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io & rt {
    stack = upto(1000);
    before = rt::copied_items();
    for i .. 0..<100 {
        &stack = stack[..<len(stack) - 1];
        &stack += [i];
    }
    copied = rt::copied_items() - before;
    io::putfl("{} {}", copied, stack[999]); // out: 0 99
};
