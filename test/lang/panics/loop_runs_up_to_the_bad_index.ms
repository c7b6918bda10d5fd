use io;

upto = fn(n i64) []i64 { for i .. 0..<n { i } };

pub main = fn() unit & io {
    l = upto(2);
    for i .. 0..<5 {
        io::putfl("{}", l[i]);
    }
    // out: 0
    // out: 1
};
// exit: 101
// stderr: loop_runs_up_to_the_bad_index.ms:8:
