use os;

pub main = fn() unit & os {
    width = len(os::args());
    pad = fn(n i64 = width) i64 { n }; // error: width
};
