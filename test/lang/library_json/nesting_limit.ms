use io;
use json;
use text;

pub main = fn() unit & io {
    deepest = text::repeat("[", json::nesting_limit) + text::repeat("]", json::nesting_limit);
    assert(json::compact(json::parse(deepest)!) == deepest);
    io::putfl("{}", json::parse("[" + deepest + "]"));
    // out: line 1, column 513: the nesting is deeper than 512 levels
    io::putfl("{}", json::parse(text::repeat("{\"\":", 100_000)));
    // out: line 1, column 2049: the nesting is deeper than 512 levels
};
