use io;

wrap = fn(inner fn(u8) i64, n i64) fn(u8) i64 { fn(go u8) i64 { if go { inner(0) } else { n } } };

pub main = fn() unit & io {
    chain = for f = fn(go u8) i64 { go }; n .. 1..=300_000 { wrap(f, n) };
    io::putfl("{}", chain(1)); // out: 299999
};
