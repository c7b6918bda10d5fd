pub five = twice(2) + 1;
twice = fn(n i64) { n * 2 };
