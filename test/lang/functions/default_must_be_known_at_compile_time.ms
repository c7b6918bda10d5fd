use os;

pub main = fn() unit & os {
    width = len(os::args());
    pad = fn(n i64 = width) i64 { n }; // error: not-compile-time: `width` is a variable // warning: unused-name: `pad` is never read
};
