io = use os;
use runner;

pub main = fn() unit & runner {
    runner::run(fn() unit & io { _ = io::args(); }); // error: type-mismatch: expected `fn() unit & io`
};
