pair = 'ab'; // error: byte

pub main = fn() unit { };
