use io;
use rt;
use text;

window = rec { bytes []u8 };

repeat_last = fn(w &window, count i64) unit {
    recent = w.bytes[(len(w.bytes) - count)..];
    &w.bytes += recent;
};

pub main = fn() unit & io & rt {
    line = "xyz";
    w = window { bytes = [1, 2] };
    names = ["a" + line];
    for _ .. 0..<300 {
        &line += line[1..<3];
        &line += "-" + line[..<1] + "-";
        &line += text::format("<{}>", line[..<1]);
        repeat_last(&w, 2);
        &names += names[..<1];
    }
    io::putfl("{} {} {}", line[..<19], len(w.bytes), len(names)); // out: xyzyz-x-<x>yz-x-<x> 602 301
    io::putfl("{}", rt::copied_items()); // out: 0
};
