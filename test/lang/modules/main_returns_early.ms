use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() i64 & io {
    for n .. upto(9) {
        if n == 7 { ret n; }
    }
    io::putl("not reached");
    0
};
// exit: 7
