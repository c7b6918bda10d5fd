// stdin: one
// stdin: two
// stdin: three
use fs;
use io;

pub main = fn() unit & fs & io {
    io::put(io::get(9) + " ");
    fs::each_line(fs::stdin, fn(line str) unit & fs { fs::putl(fs::stdout, line); });
    // out: one two
    // out: three
    fs::putfl(fs::stderr, "{} ended", fs::stdin); // stderr: standard input ended
};
