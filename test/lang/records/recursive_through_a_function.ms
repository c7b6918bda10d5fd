use io;

stream = rec { head i64, rest fn() stream };

from = fn(n i64) stream { stream { head = n, rest = fn() stream { from(n * 2) } } };

pub main = fn() unit & io {
    io::putfl("{}", from(3).rest().rest().head); // out: 12
};
