use errno;
use fs;
use io;

pub main = fn() unit & fs & io {
    old = fs::open("old", fs::RWONLY)!;
    copy = old;
    fs::close(old);

    // This takes the descriptor that has just been freed.
    new = fs::open("new", fs::RWONLY)!;
    io::putfl("{}", fs::put(copy, "lost")); // out: old: the file is closed
    closed = fs::error { path = "old", code = errno::closed };
    assert(fs::putl(old, "lost") == closed);
    assert(fs::flush(old) == closed);
    assert(fs::get(old, 1) == closed);
    assert(fs::line(old) == closed);
    assert(fs::read_all(old) == closed);
    assert(fs::each_line(old, fn(line str) unit { panic(line); }) == closed);
    assert(fs::close(old) == closed);

    fs::put(new, "kept");
    fs::close(new);
    io::putfl("{}", [fs::read("old")!, fs::read("new")!]); // out: ["", "kept"]
    io::putfl("{}", fs::put(fs::file { path = "unopened" }, "lost")); // out: unopened: the file is closed
};
