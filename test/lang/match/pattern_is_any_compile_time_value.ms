use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

limit = 2 * 5 i64;
first_three = upto(3);

size = fn(n i64) str { match n { limit => "at", 0..<limit => "under", _ => "out" } };
starts = fn(l []i64) u8 { match l { first_three => 1, _ => 0 } };

pub main = fn() unit & io {
    io::putfl("{} {} {} {} {}", size(10), size(9), size(11), starts([0, 1, 2]), starts([0, 1]));
    // out: at under out 1 0
};
