use io;
use list;

pub main = fn() unit & io {
    loud = for n .. 1..=2 { io::putf("make{} ", n); n };
    for n .. loud { io::putf("use{} ", n); }
    step = 1 i64;
    stepped = for n .. 1..=3 { n * step };
    for n .. stepped { &step += 10; io::putf("{} ", n); }
    firsts = for n .. 0..<9 { if n == 3 { break; }; n };
    for i, n .. list::filter(firsts, fn(n i64) u8 { n != 1 }) { io::putf("{}:{} ", i, n); }
    io::putl("."); // out: make1 make2 use1 use2 1 2 3 0:0 1:2 .
    shares = for d .. [1, 0] i64 { 6 / d };
    for share .. shares { io::putfl("{}", share); }
};
// exit: 101
// stderr: division by zero
