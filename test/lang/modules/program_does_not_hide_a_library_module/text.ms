pub trim = fn(s str) str { "neighbour" };
pub main = fn() unit {};
