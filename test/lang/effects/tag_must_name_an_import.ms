work = fn() unit & network {}; // error: network

pub main = fn() unit {};
