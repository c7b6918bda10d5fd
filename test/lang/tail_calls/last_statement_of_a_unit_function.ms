use io;

count = fn(n i64) unit & io {
    if n == 0 {
        io::putl("done");
        ret;
    }
    count(n - 1);
};

pub main = fn() unit & io {
    count(5_000_000); // out: done
};
