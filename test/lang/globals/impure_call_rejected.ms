use os;

words = os::args(); // error: args

pub main = fn() unit & os {};
