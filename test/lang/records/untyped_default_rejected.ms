boat = rec { masts = 1 }; // error: type

pub main = fn() unit {};
