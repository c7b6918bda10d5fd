use io;

full = !unit;

fail = fn() unit | full { full };
fill = fn(l &[]i64) unit | full {
    &l += [1];
    fail()?;
    &l += [2];
};

pub main = fn() unit & io {
    l = []i64;
    io::putfl("{} {}", fill(&l), l); // out: full [1]
};
