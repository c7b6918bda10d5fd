pub f = fn(s str) str {
    s.replace("a,", "b", 1)
};
