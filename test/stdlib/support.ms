// What the library's tests share.

use os;
use text;

/// How a value prints. Unlike `==`, this tells `-0.0` from `0.0` and finds NaN the same as itself.
pub shown = fn[T](value T) str {
    text::format("{}", value)
};

/// A path in the empty folder that each test is given.
pub private = fn(name str) str & os {
    os::env("TMPDIR")! + "/" + name
};
