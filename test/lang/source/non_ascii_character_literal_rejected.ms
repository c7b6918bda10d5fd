accent = 'é'; // error: byte

pub main = fn() unit { };
