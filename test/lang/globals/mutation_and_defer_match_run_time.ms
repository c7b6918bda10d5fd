use io;

log = fn(trail &str, n i64) i64 | unit {
    defer &trail += "d";
    for i .. 0..<n {
        defer &trail += "l";
        if i == 1 { next; }
        if i == 2 { ret i; }
        &trail += "b";
    }
    _
};
run = fn() (str, str) {
    trail = "";
    _ = log(&trail, 1);
    kept = trail;
    _ = log(&trail, 5);
    (kept, trail)
};
early = run();

pub main = fn() unit & io {
    io::putfl("{} {}", early, early == run()); // out: ("bld", "bldbllld") 1
};
