use io;

pub show = fn() & io { io::putfl("{}", twice(2) + 1); };
pub report = fn() { _ = twice(2) * 3; };
twice = fn(n i64) { n * 2 };
