use io;
use rt;

pub main = fn() unit & io & rt {
    rt::close(rt::stdin);
    io::putfl("{}", io::read_all()); // out: standard input: the file is closed
    rt::close(rt::stdout);
    io::eputfl("{}", io::putl("lost")); // stderr: standard output: the file is closed
};
