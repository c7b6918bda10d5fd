// `repeat` has only its tag parameter, so calling it does not need the tag `steps`.
use io;
use steps;

secret = rec { n i64 };

plain = fn() unit & io {
    steps::repeat(secret { n = 1 }, fn(s secret) unit & io { io::putf("{} ", s.n); });
};

pub main = fn() unit & io & steps {
    plain();
    steps::announce(fn() unit {}); // out: 1 1 announced
};
