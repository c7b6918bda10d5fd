use rt;

write = fn(s str) i64 & rt { rt::puts(rt::stdout, s) };

pub main = fn() unit & rt {
    assert(write("direct\n") == 7); // out: direct
};
