use io;

push = fn(l &[]i64) unit { &l += [len(l)]; };
build = fn() []i64 { l = []i64; push(&l); push(&l); l };
built = build();

pub main = fn() unit & io {
    io::putfl("{}", built); // out: [0, 1]
};
