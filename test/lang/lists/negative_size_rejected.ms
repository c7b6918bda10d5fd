board = rec { cells [-1]u8 }; // error: negative

pub main = fn() unit {};
