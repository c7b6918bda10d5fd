use rt;

pub main = fn() void & rt {
    assert(rt::print(false, "a", false) == 0);
    assert(rt::print(false, "b", true) == 0); // out: ab
    assert(rt::print(true, "aside", true) == 0); // stderr: aside
    assert(rt::close(rt::stdout) == 0);
    assert(rt::print(false, "lost", true) == -4096);
};
