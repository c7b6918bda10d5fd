use io;
use rt;
use text;

pub main = fn() unit & io & rt {
    s = text::repeat(" one, two \n", 1000);
    before = rt::allocations();
    word = text::trim_suffix(text::split_once(text::trim(s), " ")!.0, ",");
    same = text::to_lower(text::replace(s, "three", "3"));
    made = rt::allocations() - before;
    io::putfl("{} {} {}", word, same == s, made); // out: one 1 0
};
