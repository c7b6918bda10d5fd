use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

result = fn(seen &i64) []i64 {
    l = upto(2);
    defer &seen = l[0];
    defer &l[0] = 9;
    l
};

pub main = fn() unit & io {
    seen = 0 i64;
    n = 1 i64;
    inner = { defer &n += 10; n };
    io::putfl("{} {} {} {}", result(&seen), seen, inner, n); // out: [0, 1] 9 1 11
};
