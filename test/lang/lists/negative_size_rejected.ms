board = rec { cells [-1]u8 }; // error: bad-length: a list's length must be an integer that is not negative

pub main = fn() unit {};
