use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io {
    base = upto(2);
    extend = fn(n i64) []i64 { mine = base; &mine[0] = n; mine + [n] };
    io::putfl("{} {} {}", extend(7), extend(8), (fn() []i64 { base + [5] })());
    // out: [7, 1, 7] [8, 1, 8] [0, 1, 5]
};
