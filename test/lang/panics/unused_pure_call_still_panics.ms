use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pick = fn(l []i64, i i64) i64 { l[i] };

pub main = fn() unit & io {
    _ = pick(upto(2), 2);
    io::putl("after");
};
// exit: 101
// stderr: unused_pure_call_still_panics.ms:5:
