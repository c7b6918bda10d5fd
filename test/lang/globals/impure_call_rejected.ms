use os;

words = os::args(); // error: impure-global: `os::args` has effects (`& os`)

pub main = fn() unit & os {};
