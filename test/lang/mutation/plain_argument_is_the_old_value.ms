use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };
stars = fn(n i64) str { for s = ""; _ .. 0..<n { s + "*" } };

before = fn(l &[]i64, old []i64) i64 { &l[0] = 9; old[0] };
after = fn(old str, l &[]str) str { &l = []; old };

pub main = fn() unit & io {
    l = upto(2);
    words = [stars(2)];
    io::putfl("{} {} {} {}", before(&l, l), l, after(words[0], &words), words);
    // out: 0 [9, 1] ** []
};
